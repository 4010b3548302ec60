package api;

public abstract class Novels extends Books {
  public String take(String hint) { return hint; }
}
//! all #all-superclasses + ul code => Books | Object
//! page: allclasses-index.html
//! all dt => Books | Novels | Shelf | Shelf.Slot
