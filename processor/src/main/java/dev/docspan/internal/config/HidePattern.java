package dev.docspan.internal.config;

import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.OptionException;
import java.util.regex.Pattern;

/// A value of `hide`: the name of types, or `@` and the name of an annotation. `*` stands for any
/// text, and a name matches with or without its package and enclosing types.
public final class HidePattern {
  private final String written;
  private final Pattern regex;

  private HidePattern(String written, Pattern regex) {
    this.written = written;
    this.regex = regex;
  }

  static HidePattern parse(String pattern) throws OptionException {
    String name = pattern.startsWith("@") ? pattern.substring(1) : pattern;
    if (name.isEmpty() || !NamePatterns.isValid(name) || name.endsWith(".java")) {
      throw new OptionException(
          "`" + pattern + "` is not a pattern of types or annotations",
          "write names with `*` for any text, such as `hide=*Impl,@Internal`");
    }
    return new HidePattern(pattern, Pattern.compile(NamePatterns.regex(name)));
  }

  public boolean isAnnotation() {
    return written.startsWith("@");
  }

  public boolean matches(Item item) {
    if (!isAnnotation()) {
      return item instanceof TypeItem type && matches(type.symbol());
    }
    return item.declaration().annotationTypes().stream().anyMatch(this::matches);
  }

  private boolean matches(TypeSymbol type) {
    return written.indexOf('.') < 0
        ? regex.matcher(type.simpleName()).matches()
        : regex.matcher(type.name()).matches() || regex.matcher(type.qualifiedName()).matches();
  }

  @Override
  public String toString() {
    return written;
  }
}
