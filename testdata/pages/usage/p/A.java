package p;

class A {
  void one(Tool tool) {
    tool.cut(Tool.SIZE);
    tool.cut(5);
  }

  /** Mentions {@link Tool#unused()}. */
  Runnable two(Tool tool) {
    return tool::unused;
  }
}
