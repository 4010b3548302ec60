package people;

/// A person, unlike [Nobody].
public class Person {
  /// What they are called.
  @lombok.Getter private String name;

  int length() {
    return getName().length();
  }
}
