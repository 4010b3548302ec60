import java.io.IOException;
import java.util.function.Function;

public class TypeVariables {
  public interface Api<E extends Exception> {
    /**
     * Runs.
     * @param <X> the failure
     * @throws X if it fails
     */
    <X extends Exception> void run(Class<X> c) throws X;

    /** @throws E if it cannot close */
    void close() throws E;

    /** @throws E if it cannot open */
    void open() throws E;
  }

  public static class Impl implements Api<IOException> {
    @Override public <Y extends Exception> void run(Class<Y> c) throws Y {}
    @Override public void close() throws IOException {}
    /** @throws IOException {@inheritDoc} */
    @Override public void open() throws IOException {}
  }
  //! page: TypeVariables.Impl.html
  //! in: run(java.lang.Class)
  //! all .term => Y | Y
  //! in: close()
  //! all .terms > * => IOException | if it cannot close From TypeVariables.Api.close
  //! in: open()
  //! all .terms > * => IOException | if it cannot open From TypeVariables.Api.open

  abstract static class Core<T, F extends Exception> {
    /**
     * Maps.
     * @param <R> the result
     * @throws F if it fails
     */
    public <R> R map(Function<T, R> f) throws F { return null; }
    public <R, R2> R both(T t, R2 other) { return null; }
    public <R> R alone(R r) { return r; }
  }

  public static class Box<R> extends Core<R, IOException> {}
  //! page: TypeVariables.Box.html
  //! has h3 > code => public <R2> R2 map(Function<R, R2> f) throws IOException
  //! has h3 > code => public <R3, R2> R3 both(R t, R2 other)
  //! has h3 > code => public <R> R alone(R r)
  //! has dt => map(Function<R, R2>)
  //! in: map(java.util.function.Function)
  //! all .term => R2 | IOException
}
