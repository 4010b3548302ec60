package plain;

/** Its docs have no public address. */
public interface Plain {
  /** Tells it plainly. */
  void tell();
}
