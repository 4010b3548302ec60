package dev.docspan.internal.store;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import dev.docspan.internal.model.Access;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// The options that shaped a model, which only another compile of its file can take back.
///
/// @param show with `source=off`, the narrowest access level whose items were kept; else null
/// @param inHiddenPackage with `source=off`, whether the file's package had no item docs
public record ModelSettings(boolean allMarkdown, @Nullable Access show, boolean inHiddenPackage) {
  static ModelSettings parse(String text) {
    Access show =
        Iterables.find(
            List.of(Access.values()),
            level -> text.contains(" show=" + Ascii.toLowerCase(level.name())),
            null);
    return new ModelSettings(
        text.startsWith("markdown=all"), show, text.endsWith(" package=hidden"));
  }

  /// Whether a model with these settings lacks something that one with `wanted` has.
  public boolean lacks(ModelSettings wanted) {
    return show != null
        && (wanted.show == null
            || wanted.show.compareTo(show) > 0
            || (inHiddenPackage && !wanted.inHiddenPackage));
  }

  /// The settings of a model that is cut down to what `wanted` keeps.
  public ModelSettings narrowedTo(ModelSettings wanted) {
    return wanted.show == null
        ? this
        : new ModelSettings(
            allMarkdown,
            show == null || wanted.show.compareTo(show) < 0 ? wanted.show : show,
            inHiddenPackage || wanted.inHiddenPackage);
  }

  /// The form in the store, and in messages.
  public String text() {
    return "markdown="
        + (allMarkdown ? "all" : "slashes")
        + (show == null ? " source=on" : " source=off show=" + Ascii.toLowerCase(show.name()))
        + (inHiddenPackage ? " package=hidden" : "");
  }
}
