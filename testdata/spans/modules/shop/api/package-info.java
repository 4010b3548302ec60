/** The API. */
@Deprecated
package shop./*=api*/api;
//! page: com.shop/shop/api/package-summary.html
//! has #package-description .text => The API.
