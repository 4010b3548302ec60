package shop./*>api*/api;

/** Takes money, in {@link com.shop/}. See {@link com.shop/shop.api.Till#open} and {@link java.sql/java.sql.Date}. */
public interface /*=Till*/Till {
  void /*=open*/open();
  int /*=LIMIT*/LIMIT = 1;
}
//! link com.shop => com.shop/module-summary.html
//! link Till.open => com.shop/shop/api/Till.html#open()
//! link Date => jdk:java.sql/java/sql/Date.html
