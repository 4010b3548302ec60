import java.lang.annotation.*;

public class Inherited {
  public static class Bad extends Exception {}
  public static class Other { public static class Bad extends Exception {} }

  static class Base {
    /** Nested. */ public static class FromHidden {}
  }

  public static class Parent extends Base {
    public static class Shadowed {}
    /** @throws E by position */
    public <E extends Exception> void variable() throws E {}
    /** @throws Other.Bad the other */
    public void twoOfOneName() throws Other.Bad, Bad {}
    /** {@return the result} More. */
    public int result() { return 0; }
    /**
     * Secret.
     * @hidden
     */
    public void hidden() {}
  }

  @Documented @Repeatable(Tags.class) public @interface Tag { int value(); }
  @Documented public @interface Tags { Tag[] value(); }

  @Tag(1) @Tag(2)
  public static class Child extends Parent {
    public static class Shadowed {}
    public <F extends Exception> void variable() throws F {}
    /** @throws Bad its own */
    public void twoOfOneName() throws Other.Bad, Bad {}
    /** {@return {@inheritDoc}} */
    public int result() { return 0; }
    public void hidden() {}
  }
  //! page: Inherited.Child.html
  //! has .declaration => @Inherited.Tag(1)\n@Inherited.Tag(2)\npublic static class Child\n    extends Inherited.Parent
  //! all #nested-class-summary + dl dt => FromHidden | Shadowed
  //! lacks .inherited li:contains(Shadowed)
  //! lacks .text:contains(Secret)
  //! has .text => by position From Inherited.Parent.variable
  //! has .text => Returns the result.
  //! in: twoOfOneName()
  //! all .terms .text => its own | the other From Inherited.Parent.twoOfOneName

  /** @param a the component */
  public record Pair(int a) implements Closed {
    /** Parses. */ public Pair(String a) { this(0); }
  }
  //! page: Inherited.Pair.html
  //! in: <init>(java.lang.String)
  //! all .text => Parses.

  public sealed interface Closed permits Pair, Unseen { boolean equals(Object other); }
  record Unseen() implements Closed {}
  //! page: Inherited.Closed.html
  //! has .declaration => public sealed interface Closed\n    permits Inherited.Pair // permits types that are not part of the API
  //! lacks h2:contains(Abstract)
}
