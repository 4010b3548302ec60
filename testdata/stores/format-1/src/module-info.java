/**
 * Uses every kind of value that a store holds.
 *
 * @uses keep.Shape to draw
 */
module keep.all {
  requires static java.logging;
  exports keep;
  uses keep.Shape;
}
