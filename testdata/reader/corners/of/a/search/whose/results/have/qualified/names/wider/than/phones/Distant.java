package corners.of.a.search.whose.results.have.qualified.names.wider.than.phones;

/** A type in a long package. */
public interface Distant {
  /** Its name, with that of its type, takes more than a line. */
  interface DistantNeighbour {
    void distantAndRatherLongMethodName(DistantNeighbour neighbour);
  }
}
