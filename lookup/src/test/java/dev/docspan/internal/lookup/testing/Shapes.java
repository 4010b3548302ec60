package dev.docspan.internal.lookup.testing;

import java.io.IOException;

/** The small libraries and the project that several tests ask about. */
public final class Shapes {
  public static final String UNITS = "org.example:units:1.0";
  public static final String SHAPES = "org.example:shapes:2.0";
  public static final String APP = "app/src/main/java/app/Room.java";

  private Shapes() {}

  public static void publish(Repository repository) throws IOException, InterruptedException {
    repository
        .release(UNITS)
        .compile(
            """
            package units;
            /** Has a size. */
            public interface Sized<T> {
              /**
               * Measures it in square metres.
               * @return the area
               */
              double area();
              /** Grows by some amount. */
              default void grow(T amount) {}
              /** What it is measured in. */
              enum Unit { METRE }
            }
            """,
            "package units;\n/** One of two markers. */\npublic class Marker {}")
        .publish();
    repository
        .release("org.example:shapes:1.0")
        .compile("package shapes;\n/** The old square. */\npublic class Square {}")
        .publish();
    repository
        .release(SHAPES)
        .needs(UNITS, "")
        .compile(
            "/** Flat figures. */\npackage shapes;",
            """
            package shapes;

            import java.nio.file.Path;
            import java.util.List;

            /**
             * A figure with four equal sides. See {@link #scale(int)} and
             * <a href="https://example.org/squares">the theory</a>.
             */
            public class Square extends Base implements units.Sized<Integer> {
              /** The number of corners. */
              public static final int CORNERS = 4;

              /** Makes one with sides of this length. */
              public Square(double side) {}

              @Override
              public double area() {
                return 1;
              }

              /** Scales it by a whole number. */
              public Square scale(int factor) {
                return scale((double) factor);
              }

              /**
               * Scales it by any number.
               * @deprecated It rounds.
               */
              @Deprecated
              public Square scale(double factor) {
                return this;
              }

              /** Reads the outline from a drawing on disk. */
              public static String describe(Path file, List<String>... layers) {
                return "" + new Square(2).scale(3);
              }

              private void polish() {}

              /** Puts one together. */
              public static class Builder {}
            }
            """,
            """
            package shapes;
            abstract class Base {
              /** Says what it is called. */
              public String name() { return ""; }
            }
            """,
            "package shapes;\n/** The other marker. */\npublic class Marker { public void paint() {} }",
            "package shapes.round;\n/** A third marker. */\npublic class Marker {}",
            "package shapes;\n/** Has a sign in its name. */\npublic class Square$Peg {}")
        .publish();
  }

  /** Writes a Maven project in the folder `app`, which depends on the shapes. */
  public static void writeProject(Sandbox sandbox, String moreOfPom) throws IOException {
    sandbox.write(
        "app/pom.xml",
        "<project><modelVersion>4.0.0</modelVersion>"
            + Repository.ids("org.example:app:0.1")
            + "<dependencies>"
            + Repository.dependency(SHAPES, "")
            + "</dependencies>"
            + moreOfPom
            + "</project>");
    sandbox.write(
        APP,
        """
        package app;

        /** A place to live in. */
        public class Room {
          /** Gives the floor. */
          public shapes.Square floor() {
            return new shapes.Square(3).scale(2);
          }
        }
        """);
  }
}
