package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/// Reads one of [OwnTemplates]. A macro is defined before it is called, and its arguments go by
/// position.
final class TemplateParser {
  private final String text;
  private final Map<String, TemplateStep.Macro> macros;
  private int at;
  // The directive that ended the last run of steps.
  private String closer = "";

  TemplateParser(String text, Map<String, TemplateStep.Macro> macros) {
    this.text = text;
    this.macros = macros;
  }

  static boolean startsDirective(String text, int at) {
    int sign = at + (text.startsWith("</", at) ? 2 : 1);
    return text.startsWith("<", at) && (text.startsWith("#", sign) || text.startsWith("@", sign));
  }

  /// The steps up to the end of the text, or of the directive that they stand in.
  List<TemplateStep> steps() {
    List<TemplateStep> steps = new ArrayList<>();
    while (at < text.length()) {
      int start = at;
      if (text.startsWith("${", at)) {
        at = text.indexOf('}', at) + 1;
        steps.add(new TemplateStep.Print(new TemplateValue(text.substring(start + 2, at - 1))));
      } else if (startsDirective(text, at)) {
        at = text.indexOf('>', at) + 1;
        String directive = text.substring(start + 1, at - 1);
        if (directive.startsWith("/") || directive.startsWith("#else")) {
          closer = directive;
          break;
        }
        directive(directive, steps);
      } else {
        while (at < text.length() && !text.startsWith("${", at) && !startsDirective(text, at)) {
          at++;
        }
        steps.add(new TemplateStep.Text(text.substring(start, at).getBytes(UTF_8)));
      }
    }
    return steps;
  }

  private void directive(String directive, List<TemplateStep> steps) {
    boolean empty = directive.endsWith("/");
    List<String> words =
        Splitter.on(' ').splitToList(directive.substring(0, directive.length() - (empty ? 1 : 0)));
    String name = words.get(0);
    switch (name) {
      case "#--", "#import", "#include" -> {}
      case "#if" -> steps.add(choice(directive));
      case "#list" ->
          steps.add(
              new TemplateStep.Loop(
                  new TemplateValue(words.get(1)), words.size() > 2 ? words.get(3) : "", steps()));
      case "#items" ->
          steps.add(
              new TemplateStep.Loop(
                  new TemplateValue(TemplateStep.Scope.ITEMS), words.get(2), steps()));
      case "#nested" -> steps.add(new TemplateStep.Nested());
      case "#macro" ->
          macros.put(words.get(1), new TemplateStep.Macro(words.subList(2, words.size()), steps()));
      default -> {
        List<TemplateValue> arguments = new ArrayList<>();
        for (String argument : words.subList(1, words.size())) {
          arguments.add(new TemplateValue(argument.substring(argument.indexOf('=') + 1)));
        }
        steps.add(
            new TemplateStep.Call(
                requireNonNull(
                    macros.get(name.substring(Math.max(0, name.indexOf('.')) + 1)), directive),
                arguments,
                empty ? List.of() : steps()));
      }
    }
  }

  private TemplateStep choice(String directive) {
    TemplateValue condition = new TemplateValue(directive.substring(directive.indexOf(' ') + 1));
    List<TemplateStep> then = steps();
    return new TemplateStep.If(
        condition,
        then,
        closer.equals("#else")
            ? steps()
            : closer.startsWith("#elseif") ? List.of(choice(closer)) : List.of());
  }
}
