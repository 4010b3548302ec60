package dev.docspan.internal.javac;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/// Checks that a class file has the parts that it announces. javac passes over a damaged nested
/// class in silence.
final class ClassFileShape {
  private static final int MAGIC = 0xcafebabe;

  // A class file's major version is its Java release plus this.
  static final int MAJOR_OFFSET = 44;

  private ClassFileShape() {}

  /// The Java release that it was compiled for; 0 if it is no class file.
  static int releaseOf(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return bytes.length < 8 || in.getInt() != MAGIC ? 0 : (in.getInt() & 0xffff) - MAJOR_OFFSET;
  }

  /// Follows chapter 4 of the JVM's specification to the file's end.
  static boolean isWhole(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      skip(in, 8);
      for (int constants = in.getChar() - 1; constants > 0; constants--) {
        byte tag = in.get();
        constants -= tag == 5 || tag == 6 ? 1 : 0;
        skip(
            in,
            switch (tag) {
              case 1 -> in.getChar();
              case 7, 8, 16, 19, 20 -> 2;
              case 15 -> 3;
              case 3, 4, 9, 10, 11, 12, 17, 18 -> 4;
              case 5, 6 -> 8;
              default -> bytes.length;
            });
      }
      skip(in, 6);
      skip(in, 2 * in.getChar());
      skipMembers(in);
      skipMembers(in);
      skipAttributes(in);
      return true;
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      return false;
    }
  }

  private static void skipMembers(ByteBuffer in) {
    for (int left = in.getChar(); left > 0; left--) {
      skip(in, 6);
      skipAttributes(in);
    }
  }

  private static void skipAttributes(ByteBuffer in) {
    for (int left = in.getChar(); left > 0; left--) {
      skip(in, 2);
      skip(in, in.getInt());
    }
  }

  private static void skip(ByteBuffer in, int count) {
    in.position(in.position() + count);
  }
}
