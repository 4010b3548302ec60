package shop./*>src-html/com.shop/shop/inner/package-files.html*/inner;

import static shop.api.Till./*>LIMIT*/LIMIT;

public class /*=Cash*/Cash implements shop./*>api*/api./*>Till*/Till {
  public void open() { ((shop.api.Till) this)./*>open*/open(); }
}
