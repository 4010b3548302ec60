package base;

import java.io.IOException;
import java.util.List;

public interface Store<T> {
  /**
   * Puts it in a {@link List}; see <a href="Store.html#rules">the rules</a>.
   *
   * <p id="rules">Second paragraph.
   *
   * @param <X> the extra
   * @param item what to put
   * @param extra more
   * @return whether it fit
   * @throws IOException if the disk fails
   * @throws IllegalStateException if it is closed
   * @throws IllegalStateException if it is full
   */
  <X> boolean put(T item, X extra) throws IOException;

  /** The interface's size. {@link Nowhere} */
  int size();
  //! warn broken-link at «Nowhere»
}
