package p;

class C extends Tool {
  @Override
  public Tool cut(int size) {
    return super.cut(size);
  }

  void longer(Tool tool) {
    tool.cut(
        1
            + 2
            + 3
            + 4);
  }
}
