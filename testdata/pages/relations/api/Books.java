//! options: exclude=inn* title=Open source tools version=<1.0>
package api;

/** See {@link #count()} and {@link Novels#count()}. */
public abstract class Books extends Hidden<String> {
  public void clear() {}
}
//! has .declaration => public abstract class Books\n    implements Shelf<String>
//! link count() => api/Books.html#count()
//! all #all-interfaces + ul code => Shelf<String> | Iterable<String>
//! all .inherited h3 code => Shelf<String> | Iterable<String> | Object
//! has .inherited li => void forEach(Consumer<? super String>)
//! has .inherited li => Shelf.Slot
//! lacks [id^=internal]
//! in: take(T)
//! has h3 > code => public String take(String hint)
//! has .text => Takes one.
//! link Shelf.take => api/Shelf.html#take(T)
//! link Source => src-html/api/Hidden.html#Hidden.take(java.lang.Object)
//! in: count()
//! link takes => api/Books.html#take(T)
//! in: wipe()
//! link the override => api/Books.html#clear()
//! in: self()
//! link Hidden => src-html/api/Hidden.html#Hidden
//! in: reset()
//! has .text => From an excluded package.
//! in: site-nav
//! has .brand => Open source tools
//! has .version => <1.0>
//! absent api/Hidden.html
