package lib;

/// Its name is also that of a class in `java.lang`.
public interface Record {
  static boolean findsItsService() {
    return !Record.class.getModule().isNamed()
        || java.util.ServiceLoader.load(Record.class).findFirst().isPresent();
  }
}
