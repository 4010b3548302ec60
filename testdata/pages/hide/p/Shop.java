//! options: hide=*Impl,@Internal,p.Shop.Gen*,@p.Shop.Draft
package p;

import java.lang.annotation.*;

public class Shop {
  @Retention(RetentionPolicy.SOURCE) public @interface Internal {}
  public @interface Draft {}

  public void open() {}
  @Internal public void wipe() {}
  @Draft public int plan;
  //! all .member h3 .name => Shop | open

  public static class CartImpl {
    /** Adds. */ public void add() {}
    /** Secret text. */ @Internal public void clear() {}
    public static class Nested {}
  }
  public static class Generated {}
  public static class Cart extends CartImpl {
    @Override public void clear() {}
  }
}
//! page: p/Shop.Cart.html
//! all .member h3 .name => Cart | add | clear
//! lacks :containsOwn(Secret)
//! absent p/Shop.CartImpl.html
//! absent p/Shop.CartImpl.Nested.html
//! absent p/Shop.Generated.html
//! absent q/package-summary.html
//! absent q/Tool.html
