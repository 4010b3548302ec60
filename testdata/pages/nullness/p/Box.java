package p;

import java.lang.annotation.*;

public class Box {
  @Target(ElementType.TYPE_USE) public @interface Nullable {}
  public @interface NullUnmarked {}

  public @Nullable String find() { return null; }
  public @Nullable String[] all() { return null; }
  //! has .title .badge[title$="as package p says"] => @NullMarked
  //! all .result => String[] | @Nullable String
  //! all .member .nullable => @Box.Nullable | @Box.Nullable

  @NullUnmarked public static class Loose {}
  //! page: p/Box.Loose.html
  //! lacks .badge
}
