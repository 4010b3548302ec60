package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import freemarker.cache.StringTemplateLoader;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.log.Logger;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// FreeMarker, set up to escape all that is not `Html`.
final class Templates {
  private static final Map<Class<?>, String> NAMES =
      Map.of(
          View.IndexPage.class,
          "index.ftlh",
          View.TypePage.class,
          "type.ftlh",
          View.SourcePage.class,
          "source.ftlh");
  private static final Pattern INDENT = Pattern.compile("(?m)^ +");

  /// The templates that are there to be overridden, and are otherwise empty.
  private static final List<String> HOOKS = List.of("head.ftlh", "header.ftlh", "footer.ftlh");

  private final Configuration configuration;

  /// `overrides` are the texts of templates by their names.
  Templates(Map<String, String> overrides) {
    silence();
    StringTemplateLoader loader = new StringTemplateLoader();
    for (String name : Iterables.concat(NAMES.values(), List.of("layout.ftlh", "parts.ftlh"))) {
      // The indent is for whoever reads the template, and would be a tenth of each page.
      loader.putTemplate(name, INDENT.matcher(new String(resource(name), UTF_8)).replaceAll(""));
    }
    HOOKS.forEach(name -> loader.putTemplate(name, ""));
    overrides.forEach(loader::putTemplate);
    configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setWrapUncheckedExceptions(true);
    configuration.setTemplateLoader(loader);
    configuration.setObjectWrapper(new RecordWrapper());
    configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
  }

  /// Keeps FreeMarker from finding a logging library on the user's processor path. The other way to
  /// choose is a system property, which is not ours to set.
  @SuppressWarnings("deprecation")
  private static void silence() {
    try {
      Logger.selectLoggerLibrary(Logger.LIBRARY_NONE);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /// Writes a page.
  ///
  /// @throws IOException for a fault in a template, with its name in `folder` and its line
  void render(Record view, Writer page, Path folder) throws IOException {
    try {
      configuration.getTemplate(NAMES.get(view.getClass())).process(view, page);
    } catch (IOException | TemplateException e) {
      throw describe(e, folder);
    } catch (StackOverflowError e) {
      throw new IOException("a template in " + folder + " calls or includes itself without end", e);
    }
  }

  private static IOException describe(Exception thrown, Path folder) {
    for (Throwable cause : Lists.reverse(Throwables.getCausalChain(thrown))) {
      if (cause instanceof ParseException syntax) {
        return fault(
            folder, syntax.getTemplateName(), syntax.getLineNumber(), syntax.getEditorMessage());
      }
      if (cause instanceof TemplateException failed) {
        return fault(
            folder,
            failed.getTemplateSourceName(),
            failed.getLineNumber(),
            failed.getMessageWithoutStackTop());
      }
    }
    return new IOException(thrown.getMessage(), thrown);
  }

  private static IOException fault(
      Path folder, @Nullable String name, @Nullable Integer line, String message) {
    return new IOException(
        folder.resolve(String.valueOf(name))
            + ":"
            + line
            + ": "
            + message.replaceFirst("(?s)\\s*(\\[in template|----).*", "").replace("==> ", ""));
  }

  /// A file of the `templates` module.
  static byte[] resource(String name) {
    try {
      URLConnection connection =
          requireNonNull(
                  Templates.class.getResource("/dev/docspan/internal/templates/" + name), name)
              .openConnection();
      // The JVM's cache of open jars is shared with other compiles, which close what is in it.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /// Tells one build of DocSpan from another: its version, and the size of its jar.
  static String build() {
    CodeSource code = Templates.class.getProtectionDomain().getCodeSource();
    String jar =
        code == null
            ? ""
            : URLDecoder.decode(code.getLocation().getPath().replace("+", "%2B"), UTF_8);
    return Templates.class.getPackage().getImplementationVersion() + " " + new File(jar).length();
  }
}
