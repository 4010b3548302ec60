package squares;

/// A square.
public class Square implements shapes.Shape {
  public double area() {
    return 1;
  }
}
