package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/// Runs DocSpan's own templates without FreeMarker, whose start alone would double the time of a
/// small compile. It knows only the part of that language which they use; a test holds the two to
/// the same pages.
final class OwnTemplates {
  /// The templates that are there to be overridden, and are otherwise empty.
  static final List<String> HOOKS = List.of("head.ftlh", "header.ftlh", "footer.ftlh");

  static final List<String> NAMES =
      List.of("parts.ftlh", "layout.ftlh", "index.ftlh", "type.ftlh", "source.ftlh");

  private final Map<String, List<TemplateStep>> pages = new HashMap<>();

  OwnTemplates() {
    Map<String, TemplateStep.Macro> macros = new HashMap<>();
    for (String name : NAMES) {
      pages.put(name, new TemplateParser(text(name), macros).steps());
    }
  }

  /// The template for a record of [View].
  static String nameFor(Record view) {
    return view instanceof View.TypePage
        ? "type.ftlh"
        : view instanceof View.SourcePage ? "source.ftlh" : "index.ftlh";
  }

  /// A template without its indent, which would be a tenth of each page, and without the line ends
  /// that FreeMarker would drop: those of lines that have only directives.
  static String text(String name) {
    StringBuilder text = new StringBuilder();
    for (String indented : Splitter.on('\n').split(new String(Assets.resource(name), UTF_8))) {
      String line = indented.strip();
      int at = 0;
      while (TemplateParser.startsDirective(line, at)) {
        at = line.indexOf('>', at) + 1;
      }
      text.append(line).append(at < line.length() ? "\n" : "");
    }
    return text.toString();
  }

  void render(Record view, Utf8Buffer page) {
    TemplateStep.run(
        requireNonNull(pages.get(nameFor(view))), new TemplateStep.Scope("", view, null), page);
  }
}
