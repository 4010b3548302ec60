package dev.docspan.maven;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// The private fields of another plugin's object.
class Fields {
  final Object owner;

  Fields(Object owner) {
    this.owner = owner;
  }

  Field field(String name) throws NoSuchFieldException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }

  boolean has(String name) {
    try {
      field(name);
      return true;
    } catch (NoSuchFieldException absent) {
      return false;
    }
  }

  @Nullable Object get(String name) throws ReflectiveOperationException {
    return field(name).get(owner);
  }

  void set(String name, Object value) throws ReflectiveOperationException {
    field(name).set(owner, value);
  }

  boolean is(String name) throws ReflectiveOperationException {
    return Boolean.TRUE.equals(get(name));
  }

  /// A copy of a field that is a collection.
  List<Object> list(String name) throws ReflectiveOperationException {
    Object values = get(name);
    return values == null ? new ArrayList<>() : new ArrayList<>((Collection<?>) values);
  }

  List<String> texts(String name) throws ReflectiveOperationException {
    return list(name).stream()
        .filter(Objects::nonNull)
        .map(Object::toString)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
