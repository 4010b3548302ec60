package dev.docspan.internal.comment;

/// A comment went past one of the stated limits. The message names it.
public final class TooComplexException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /// How deep elements, lists, quotes and tags may nest.
  public static final int MAX_DEPTH = 100;

  public TooComplexException(String limit) {
    super(limit, null, false, false);
  }

  public static TooComplexException tooDeep() {
    return new TooComplexException("it nests more than " + MAX_DEPTH + " levels deep");
  }
}
