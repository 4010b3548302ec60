//! options: guides=$SRC/docs json=on
package p;

/// A box.
public class Box {
  //! link Getting started => guides/start.html
  /// Opens it.
  public void open() {}
  //! in: open()
  //! all .names a => Getting started | Deep <one>

  /// Shuts it.
  public void shut() {}
  //! in: shut()
  //! lacks .notes
  //! in: site-nav
  //! has ul => Welcome Getting started Deep <one> faults
}
