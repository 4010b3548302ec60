/** @param T the element */
public class Parameters<T> {
  //! warn param-mismatch at «T the»: class `Parameters` has no parameter `T`
  //! help: replace `T` with `<T>`

  /**
   * @param cuont how many
   * @param name whose
   * @param name again
   * @param <V> the value
   */
  public <U> void call(int count, String name) {}
  //! warn param-mismatch at «cuont»
  //! help: replace `cuont` with `count`
  //! warn param-mismatch at «name again»: already has a `@param`
  //! warn param-mismatch at «<V>»: has no type parameter `<V>`
  //! help: if that is what you mean, replace `<V>` with `<U>`
  //! has .text => how many

  /** @param removed no longer there */
  public void guessed(int size) {}
  //! warn param-mismatch at «removed»
  //! help: did you mean `size`?

  /**
   * @param value1 the first
   * @param value2 the second
   */
  public void merged(int values) {}
  //! warn param-mismatch at «value1»
  //! help: did you mean `values`?
  //! warn param-mismatch at «value2»
  //! help: did you mean `values`?

  /** @param lfet the first */
  public record Pair(int left) {}
  //! warn param-mismatch at «lfet»: has no component `lfet`
}
