package dev.docspan.internal.page.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import dev.docspan.internal.page.View;
import dev.docspan.internal.render.Html;
import freemarker.cache.StringTemplateLoader;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.log.Logger;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// FreeMarker with one set of templates. It escapes every value that is not [Html].
public final class TemplateSet {
  private static final List<String> BUILT_IN =
      List.of(
          "parts.ftlh",
          "layout.ftlh",
          "index.ftlh",
          "type.ftlh",
          "tree.ftlh",
          "source.ftlh",
          "forward.ftlh");
  // Templates that are empty unless the user overrides them.
  private static final List<String> HOOKS = List.of("head.ftlh", "header.ftlh", "footer.ftlh");
  private static final Pattern INDENT = Pattern.compile("(?m)^ +");

  private final Configuration configuration;

  /// Starts FreeMarker.
  ///
  /// @param overrides the text of each template of the user's, by its name
  public TemplateSet(Map<String, String> overrides) {
    silence();
    StringTemplateLoader loader = new StringTemplateLoader();
    for (String name : BUILT_IN) {
      // Strip the templates' indentation, which would be a tenth of each page.
      loader.putTemplate(
          name, INDENT.matcher(new String(Assets.resource(name), UTF_8)).replaceAll(""));
    }
    HOOKS.forEach(name -> loader.putTemplate(name, ""));
    overrides.forEach(loader::putTemplate);
    configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setWrapUncheckedExceptions(true);
    configuration.setOutputEncoding("UTF-8");
    configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
    configuration.setTemplateLoader(loader);
    configuration.setObjectWrapper(new RecordWrapper());
    configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
  }

  /// Parses DocSpan's templates and runs them once, which loads the classes that a page needs.
  void warmUp() throws IOException {
    for (String name : BUILT_IN) {
      configuration.getTemplate(name);
    }
    View.Layout layout =
        new View.Layout(
            "", "", "", "", null, null, List.of(), List.of(), List.of(), null, "", "", null);
    View.Heading heading = new View.Heading("", "", List.of(), null, Html.EMPTY);
    render(
        new View.IndexPage(layout, heading, "", null, List.of(), null),
        Writer.nullWriter(),
        Path.of(""));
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
  public void render(View.Page view, Writer page, Path folder) throws IOException {
    try {
      configuration.getTemplate(view.template()).process(view, page);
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
}
