package p;

class D {
  Tool chain(Tool tool) {
    return tool
        .cut(3)
        .cut(4);
  }
}
