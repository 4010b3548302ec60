package dev.docspan.internal.site;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.render.Html;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A part of one of [OwnTemplates].
interface TemplateStep {
  void run(Scope scope, Utf8Buffer page);

  static void run(List<TemplateStep> steps, Scope scope, Utf8Buffer page) {
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).run(scope, page);
    }
  }

  /// A variable, and those around it. The outermost is the page's record.
  record Scope(String name, @Nullable Object value, @Nullable Scope outer) {
    /// The list that an `<#items>` goes through.
    static final String ITEMS = "#items";

    /// The call of the macro that a `<#nested>` stands in.
    static final String CALL = "#call";

    Scope find(String wanted) {
      Scope scope = this;
      while (scope.outer != null && !scope.name.equals(wanted)) {
        scope = scope.outer;
      }
      return scope;
    }
  }

  record Macro(List<String> parameters, List<TemplateStep> body) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Text(byte[] bytes) implements TemplateStep {
    @Override
    public void run(Scope scope, Utf8Buffer page) {
      page.write(bytes);
    }
  }

  record Print(TemplateValue value) implements TemplateStep {
    @Override
    public void run(Scope scope, Utf8Buffer page) {
      Object found = requireNonNull(value.in(scope));
      page.write(found instanceof Html html ? html.markup() : escape(found.toString()));
    }

    private static String escape(String text) {
      return text.replace("&", "&amp;")
          .replace("<", "&lt;")
          .replace(">", "&gt;")
          .replace("\"", "&quot;")
          .replace("'", "&#39;");
    }
  }

  record If(TemplateValue condition, List<TemplateStep> then, List<TemplateStep> otherwise)
      implements TemplateStep {
    @Override
    public void run(Scope scope, Utf8Buffer page) {
      TemplateStep.run(Boolean.TRUE.equals(condition.in(scope)) ? then : otherwise, scope, page);
    }
  }

  /// `<#list>` or `<#items>`. A list without a variable runs its body once, unless it is empty.
  record Loop(TemplateValue list, String variable, List<TemplateStep> body)
      implements TemplateStep {
    @Override
    public void run(Scope scope, Utf8Buffer page) {
      List<?> items = (List<?>) requireNonNull(list.in(scope));
      if (!variable.isEmpty()) {
        for (int i = 0; i < items.size(); i++) {
          TemplateStep.run(body, new Scope(variable, items.get(i), scope), page);
        }
      } else if (!items.isEmpty()) {
        TemplateStep.run(body, new Scope(Scope.ITEMS, items, scope), page);
      }
    }
  }

  record Call(Macro macro, List<TemplateValue> arguments, List<TemplateStep> body)
      implements TemplateStep {
    @Override
    public void run(Scope scope, Utf8Buffer page) {
      Scope inner = new Scope(Scope.CALL, this, scope);
      for (int i = 0; i < arguments.size(); i++) {
        inner = new Scope(macro.parameters.get(i), arguments.get(i).in(scope), inner);
      }
      TemplateStep.run(macro.body, inner, page);
    }
  }

  record Nested() implements TemplateStep {
    @Override
    public void run(Scope scope, Utf8Buffer page) {
      Scope call = scope.find(Scope.CALL);
      TemplateStep.run(((Call) requireNonNull(call.value)).body, requireNonNull(call.outer), page);
    }
  }
}
