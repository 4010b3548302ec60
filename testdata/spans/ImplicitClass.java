//! jdk: 25
//! options: show=package

/// Counts calls in a [List].
int /*=calls*/calls;

class /*=Helper*/Greeter {}

void main() {
  /*>calls*/calls++;
  IO./*>jdk:java.base/java/lang/IO.html#println(java.lang.Object)*/println(new /*>Helper*/Greeter());
}
//! in: calls
//! has .text => Counts calls in a List.
//! in: class-description
//! lacks .text
