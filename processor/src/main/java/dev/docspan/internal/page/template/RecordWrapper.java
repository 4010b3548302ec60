package dev.docspan.internal.page.template;

import dev.docspan.internal.render.Html;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Shows templates the components of records, and nothing else. FreeMarker's own wrapper shows
/// every public method, and needs `java.beans`, which is slow to start.
final class RecordWrapper implements ObjectWrapper {
  private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
    if (value == null) {
      return null;
    }
    // The result of a built-in that takes arguments, such as `?replace`, comes through here too.
    if (value instanceof TemplateModel model) {
      return model;
    }
    if (value instanceof String text) {
      return new SimpleScalar(text);
    }
    if (value instanceof Html html) {
      return HTMLOutputFormat.INSTANCE.fromMarkup(html.markup());
    }
    if (value instanceof Record view) {
      return new Components(
          view, accessors.computeIfAbsent(value.getClass(), RecordWrapper::accessorsOf));
    }
    if (value instanceof Boolean flag) {
      return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    return new SimpleSequence((List<?>) value, this);
  }

  private static Map<String, Method> accessorsOf(Class<?> type) {
    Map<String, Method> found = new HashMap<>();
    for (RecordComponent component : type.getRecordComponents()) {
      component.getAccessor().setAccessible(true);
      found.put(component.getName(), component.getAccessor());
    }
    return found;
  }

  private final class Components implements TemplateHashModel {
    private final Record value;
    private final Map<String, Method> components;

    Components(Record value, Map<String, Method> components) {
      this.value = value;
      this.components = components;
    }

    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Method accessor = components.get(name);
      try {
        return accessor == null ? null : wrap(accessor.invoke(value));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }
}
