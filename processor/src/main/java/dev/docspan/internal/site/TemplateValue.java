package dev.docspan.internal.site;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.docspan.internal.render.Html;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/// An expression in one of [OwnTemplates]: `a.b`, with `??`, `?has_content` or `?size` after it, or
/// `== literal`; or a list of strings.
final class TemplateValue {
  private enum Question {
    VALUE,
    EXISTS,
    HAS_CONTENT,
    SIZE
  }

  private final @Nullable List<String> constant;
  private final List<String> path;
  private final Question question;
  private final @Nullable String compared;
  // Found on first use. An expression meets only one kind of record.
  private final AtomicReferenceArray<@Nullable Field> fields;

  TemplateValue(String written) {
    List<String> sides = Splitter.on(" == ").splitToList(written.replace("\"", ""));
    String left = sides.get(0);
    int mark = (left + "?").indexOf('?');
    this.constant =
        left.startsWith("[")
            ? Splitter.on(',').splitToList(left.substring(1, left.length() - 1))
            : null;
    this.compared = sides.size() > 1 ? sides.get(1) : null;
    this.path = Splitter.on('.').splitToList(left.substring(0, mark));
    this.fields = new AtomicReferenceArray<>(path.size());
    this.question =
        switch (left.substring(mark)) {
          case "" -> Question.VALUE;
          case "??" -> Question.EXISTS;
          case "?has_content" -> Question.HAS_CONTENT;
          case "?size", "?size?c" -> Question.SIZE;
          default -> throw new IllegalArgumentException("only FreeMarker can evaluate " + written);
        };
  }

  @Nullable Object in(TemplateStep.Scope scope) {
    if (constant != null) {
      return constant;
    }
    TemplateStep.Scope found = scope.find(path.get(0));
    Object value = found.value();
    for (int i = found.outer() == null ? 0 : 1; i < path.size(); i++) {
      value = component(requireNonNull(value), i);
    }
    Object answer =
        switch (question) {
          case VALUE -> value;
          case EXISTS -> value != null;
          case HAS_CONTENT ->
              !(value == null
                  || "".equals(value)
                  || (value instanceof List<?> list && list.isEmpty())
                  || (value instanceof Html html && html.isEmpty()));
          case SIZE -> ((List<?>) requireNonNull(value)).size();
        };
    return compared == null ? answer : (Object) compared.equals(String.valueOf(answer));
  }

  private @Nullable Object component(Object record, int step) {
    try {
      Field field = fields.get(step);
      if (field == null) {
        field = record.getClass().getDeclaredField(path.get(step));
        field.setAccessible(true);
        fields.set(step, field);
      }
      return field.get(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a template asks for " + path, e);
    }
  }
}
