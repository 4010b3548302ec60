@FunctionalInterface
public interface Sections {
  int LIMIT = 1;
  /** Second. */ default void a() {}
  /** First. */ void z();
  static Sections of() { return null; }
  /** One of two. */ static int count() { return 0; }
  static int count(int more) { return 0; }
  private void unseen() {}
}
//! has .title .badge => functional interface
//! all main > h2 => Fields | Static factories | Abstract methods you must implement these | Default methods | Static methods
//! all .members dt => LIMIT | of() | z() | a() | count() | count(int)
//! all .member h3 > code => static final int LIMIT = 1 | static Sections of() | void z() | default void a() | static int count() | static int count(int more)
//! lacks [id^=unseen]
