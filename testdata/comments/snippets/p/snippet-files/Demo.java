class Demo {
  void run() {
    // @start region=body
    int total = 1;
    // @end
  }
}
