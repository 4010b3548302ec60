@p.Shop.Internal
package q;
