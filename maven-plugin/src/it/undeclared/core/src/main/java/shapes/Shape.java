package shapes;

/// A shape.
public interface Shape {
  /// The area.
  double area();
}
