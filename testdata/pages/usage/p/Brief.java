package p;

public class Brief {
  public static void call(int n) {}
  //! page: p/Brief.html
  //! in: call(int)
  //! all .usage pre => void one() { Brief.call(1); }
}
