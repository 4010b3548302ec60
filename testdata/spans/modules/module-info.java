/**
 * Sells things, at these <a href="doc-files/prices.txt">prices</a>.
 *
 * @uses shop.api.Till to take money
 * @provides shop.api.Till
 * @since 2
 */
@Deprecated
open module com./*=module*/shop {
  requires transitive java./*>jdk:java.sql/module-summary.html*/sql;
  requires static java.logging;
  exports shop./*>api*/api;
  exports shop.friends to java./*>jdk:java.logging/module-summary.html*/logging;
  uses shop.api./*>Till*/Till;
  provides shop.api.Till with shop.inner./*>Cash*/Cash;
}
//! page: com.shop/module-summary.html
//! has .declaration => @Deprecated\nopen module com.shop
//! all h2 => Exports | Qualified exports | Requires | Provides | Uses
//! link shop.api => com.shop/shop/api/package-summary.html
//! link java.sql => jdk:java.sql/module-summary.html
//! link Cash => src-html/com.shop/shop/inner/Cash.html#Cash
//! has #used-services + dl dd => to take money
//! has #services-summary + dl dd => Takes money, in com.shop.
//! all #modules-summary + dl .badge => transitive | static
//! absent com.shop/shop/inner/Cash.html
//! absent com.shop/shop/friends/package-summary.html
//! link prices => com.shop/doc-files/prices.txt
