package dev.docspan.internal.lint;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// The catalogue of lints. `docs/lints.md` is checked against it.
public enum Lint {
  BROKEN_LINK(Level.WARN),
  BROKEN_URL(Level.WARN),
  AMBIGUOUS_LINK(Level.WARN),
  PRIVATE_LINK(Level.WARN),
  BARE_URL(Level.WARN),
  INVALID_HTML(Level.WARN),
  INVALID_TAG(Level.WARN),
  INVALID_FENCE(Level.WARN),
  INVALID_GUIDE(Level.WARN),
  PARAM_MISMATCH(Level.WARN),
  TOO_COMPLEX(Level.WARN),
  DUPLICATE_SOURCE(Level.WARN),
  REDUNDANT_LINK(Level.ALLOW),
  UNESCAPED_BACKTICKS(Level.ALLOW),
  INVALID_EXAMPLE(Level.ALLOW),
  MISSING_DOCS(Level.ALLOW),
  MISSING_EXAMPLE(Level.ALLOW),
  UNDOCUMENTED_THROW(Level.ALLOW),
  MISSING_TAG(Level.ALLOW),
  MISSING_TEXT(Level.ALLOW),
  DEFAULT_CONSTRUCTOR(Level.ALLOW),
  STALE_TAG(Level.ALLOW),
  UNKNOWN_TAG(Level.ALLOW),
  HTML_ACCESSIBILITY(Level.ALLOW),
  STRICT_HTML(Level.ALLOW),
  WRONG_SINCE(Level.WARN),
  MISSING_SINCE(Level.ALLOW),
  /// DocSpan's own failures. Allowing it makes them notes.
  INTERNAL(Level.WARN),
  /// A fault in one of the user's templates.
  TEMPLATE(Level.WARN),
  /// A failure of an extension.
  EXTENSION(Level.WARN);

  private final Level defaultLevel;

  Lint(Level defaultLevel) {
    this.defaultLevel = defaultLevel;
  }

  public Level defaultLevel() {
    return defaultLevel;
  }

  /// Whether it reports a failure, rather than a fault in the docs. A failure never fails a
  /// compile.
  public boolean isFailure() {
    return this == INTERNAL || this == TEMPLATE || this == EXTENSION;
  }

  /// The name in options and diagnostics, such as `broken-link`.
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static @Nullable Lint named(String id) {
    return Iterables.find(Arrays.asList(values()), lint -> lint.id().equals(id), null);
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Lint::id).toList();
  }

  @Nullable Check check() {
    return switch (this) {
      case BROKEN_LINK -> new BrokenLink();
      case BROKEN_URL -> new BrokenUrl();
      case AMBIGUOUS_LINK -> new AmbiguousLink();
      case PRIVATE_LINK -> new PrivateLink();
      case BARE_URL -> new BareUrl();
      case INVALID_HTML -> new InvalidHtml();
      case INVALID_TAG -> new InvalidTag();
      case INVALID_FENCE -> new InvalidFence();
      case INVALID_GUIDE -> new InvalidGuide();
      case PARAM_MISMATCH -> new ParamMismatch();
      case TOO_COMPLEX -> new TooComplex();
      case REDUNDANT_LINK -> new RedundantLink();
      case UNESCAPED_BACKTICKS -> new UnescapedBackticks();
      case INVALID_EXAMPLE -> new InvalidExample();
      case MISSING_DOCS -> new MissingDocs();
      case MISSING_EXAMPLE -> new MissingExample();
      case UNDOCUMENTED_THROW -> new UndocumentedThrow();
      case MISSING_TAG -> new MissingTag();
      case MISSING_TEXT -> new MissingText();
      case DEFAULT_CONSTRUCTOR -> new DefaultConstructor();
      case STALE_TAG -> new StaleTag();
      case UNKNOWN_TAG -> new UnknownTag();
      case HTML_ACCESSIBILITY -> new HtmlAccessibility();
      case STRICT_HTML -> new StrictHtml();
      case WRONG_SINCE -> new WrongSince();
      case MISSING_SINCE -> new MissingSince();
      case DUPLICATE_SOURCE, INTERNAL, TEMPLATE, EXTENSION -> null;
    };
  }
}
