package dev.docspan.internal.extension;

import dev.docspan.spi.DocComment;
import dev.docspan.spi.Extension;
import dev.docspan.spi.Registry;
import dev.docspan.spi.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// The extensions of one compile: math, and those on the processor path. They are loaded when the
/// first is asked for. A handler or a lint that it gives out never throws: if the extension fails,
/// the result is null.
public final class Extensions {

  /// What an extension threw first.
  public static final class Failed extends Exception {
    private static final long serialVersionUID = 1;

    Failed(String extension, Throwable cause) {
      super(extension, cause);
    }
  }

  private final Predicate<String> reservedTag;
  private final Predicate<String> reservedLint;
  private final Map<String, Function<Tag, @Nullable String>> inlineTags = new HashMap<>();
  private final Map<String, Function<Tag, @Nullable String>> blocks = new HashMap<>();
  private final Map<String, Function<DocComment, @Nullable String>> lints = new TreeMap<>();
  private final Map<String, Failed> failures = new ConcurrentSkipListMap<>();
  private final List<String> names = new ArrayList<>();
  private boolean loaded;

  /// The predicates tell the names that DocSpan has itself.
  public Extensions(Predicate<String> reservedTag, Predicate<String> reservedLint) {
    this.reservedTag = reservedTag;
    this.reservedLint = reservedLint;
  }

  public @Nullable Function<Tag, @Nullable String> inlineTag(String name) {
    load();
    return inlineTags.get(name);
  }

  public @Nullable Function<Tag, @Nullable String> block(String name) {
    load();
    return blocks.get(name);
  }

  public Map<String, Function<DocComment, @Nullable String>> lints() {
    load();
    return lints;
  }

  /// The classes of the extensions that were found.
  public List<String> names() {
    load();
    return names;
  }

  /// One failure for each extension that has had any.
  public Collection<Failed> failures() {
    return failures.values();
  }

  private void load() {
    if (loaded) {
      return;
    }
    loaded = true;
    register(new MathExtension());
    Iterator<Extension> found =
        ServiceLoader.load(Extension.class, Extension.class.getClassLoader()).iterator();
    // A provider that cannot be loaded is passed over; one that fails in the same way twice would
    // not be.
    for (boolean more = true; more; ) {
      try {
        more = found.hasNext();
        if (more) {
          Extension extension = found.next();
          names.add(extension.getClass().getName());
          register(extension);
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        more =
            failures.putIfAbsent(e.toString(), new Failed("named in META-INF/services", e)) == null;
      }
    }
  }

  private void register(Extension extension) {
    Registration registry = new Registration(extension.getClass().getName());
    Object unused =
        registry
            .guard(
                "",
                (Registry own) -> {
                  extension.register(own);
                  return null;
                })
            .apply(registry);
  }

  private final class Registration implements Registry {
    private final String extension;

    Registration(String extension) {
      this.extension = extension;
    }

    @Override
    public void inlineTag(String name, Function<Tag, @Nullable String> handler) {
      add(inlineTags, name, reservedTag, handler);
    }

    @Override
    public void block(String name, Function<Tag, @Nullable String> handler) {
      add(blocks, name, reservedTag, handler);
    }

    @Override
    public void lint(String name, Consumer<DocComment> check) {
      add(
          lints,
          name,
          reservedLint,
          comment -> {
            check.accept(comment);
            return null;
          });
    }

    private <T> void add(
        Map<String, Function<T, @Nullable String>> known,
        String name,
        Predicate<String> reserved,
        Function<T, @Nullable String> handler) {
      if (!name.matches("[A-Za-z][A-Za-z0-9-]*")) {
        throw new IllegalArgumentException(
            "`" + name + "` is not a name of letters, digits and hyphens");
      }
      if (reserved.test(name)
          || known.putIfAbsent(name, guard(", in `" + name + "`,", handler)) != null) {
        throw new IllegalArgumentException("the name `" + name + "` is taken");
      }
    }

    <T> Function<T, @Nullable String> guard(String where, Function<T, @Nullable String> handler) {
      return argument -> {
        try {
          return handler.apply(argument);
        } catch (Throwable e) {
          // Also a checked exception, which other languages of the JVM throw freely.
          failures.putIfAbsent(extension, new Failed(extension + where, e));
          return null;
        }
      };
    }
  }
}
