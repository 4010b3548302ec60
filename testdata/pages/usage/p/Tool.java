package p;

public class Tool {
  public Tool() {}

  public Tool cut(int size) {
    return size > 9 ? cut(size / 2) : this;
  }
  //! in: cut(int)
  //! all .usage pre => tool.cut(Tool.SIZE); | if (new Tool().cut(2) == null) { | return tool\n    .cut(3)\n    .cut(4);
  //! link SIZE => p/Tool.html#SIZE
  //! link A.one => src-html/p/A.html#call-kiukogxh
  //! all .usage mark => cut | cut | cut

  public static final int SIZE = 1;

  public void unused() {}
  //! in: unused()
  //! lacks .usage
  //! page: p/class-use/Tool.html
  //! all dd => A, one(), two() | again() | C, cut(), longer() | chain() | test() | cut()
}
