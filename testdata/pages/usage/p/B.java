package p;

class B {
  void again(Tool tool) {
      tool.cut(Tool.SIZE);
  }
}
