import java.util.List;

public class Anchors<T> {
  public int FIELD;
  public Anchors(int size) {}
  public void m(List<String> list, int[] array, String... rest) {}
  public void g(T value) {}
  public <U extends Number> void shared(U value) {}
  public <U extends CharSequence> void shared(U value) {}
  public <U> void grid(U[][] cells, java.util.Map.Entry<U, T> entry) {}
  //! has #FIELD
  //! has [id="<init>(int)"]
  //! has [id="m(java.util.List,int[],java.lang.String...)"]
  //! has [id="g(T)"] [id="g(java.lang.Object)"]
  //! has [id="shared(U)"] [id="shared(java.lang.Number)"]
  //! has .member[id="shared(java.lang.CharSequence)"]
  //! has [id="grid(U[][],java.util.Map.Entry)"] [id="grid(java.lang.Object[][][],java.util.Map.Entry)"]
  //! has #method-summary
  //! has #constructor-detail
  //! page: src-html/Anchors.html
  //! link g => Anchors.html#g(T)
}
