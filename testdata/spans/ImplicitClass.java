//! jdk: 25
//! options: show=package

/// Counts calls.
int /*=calls*/calls;

class /*=Helper*/Greeter {}

void main() {
  /*>calls*/calls++;
  IO./*>jdk:java.base/java/lang/IO.html#println(java.lang.Object)*/println(new /*>Helper*/Greeter());
}
//! in: calls
//! has .text => Counts calls.
//! in: class-description
//! lacks .text
