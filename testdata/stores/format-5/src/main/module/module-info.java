/** Keeps count. */
module keep.core {
  exports keep;
}
