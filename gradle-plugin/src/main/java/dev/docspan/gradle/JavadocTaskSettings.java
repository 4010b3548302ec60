package dev.docspan.gradle;

import dev.docspan.internal.api.JavadocSetUp;
import dev.docspan.internal.options.Setting;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.tasks.javadoc.Javadoc;
import org.gradle.external.javadoc.JavadocOfflineLink;
import org.gradle.external.javadoc.StandardJavadocDocletOptions;
import org.jspecify.annotations.Nullable;

/// Reads the `javadoc` task, for the options that its set-up stands for.
final class JavadocTaskSettings {
  private final Project project;
  private final JavadocSetUp setUp = new JavadocSetUp();
  private final SortedSet<String> lost = new TreeSet<>();

  /// `packsJavadoc` tells whether the build has a javadoc jar of its own.
  JavadocTaskSettings(Project project, Supplier<Boolean> packsJavadoc) {
    this.project = project;
    if (project.getTasks().findByName(JavaPlugin.JAVADOC_TASK_NAME) instanceof Javadoc task) {
      try {
        read(task);
      } catch (LinkageError | ReflectiveOperationException e) {
        lost.add("all that this version of Gradle does not let DocSpan read");
      }
      // The task reads `main` alone.
      if (SourceSets.hasDescriptorApart(project) && packsJavadoc.get()) {
        setUp.withoutDescriptor();
      }
    }
  }

  List<Setting> options() {
    return setUp.options();
  }

  /// The settings that have no counterpart, or whose values have none.
  List<String> lost() {
    return List.copyOf(lost);
  }

  private void read(Javadoc task) throws ReflectiveOperationException {
    new TreeSet<>(task.getExcludes())
        .forEach(glob -> keep("exclude '" + glob + "'", setUp.excludeFiles(glob)));
    keep(
        "include",
        task.getIncludes().stream().allMatch(glob -> glob.matches("\\*\\*(/\\*(\\.java)?)?")));
    keep("include or exclude with code", !GradleInternals.filtersByCode(task));
    StandardJavadocDocletOptions options = (StandardJavadocDocletOptions) task.getOptions();
    // Gradle gives the task a title by itself.
    String usual =
        Pattern.quote(project.getName())
            + "( "
            + Pattern.quote(project.getVersion().toString())
            + ")? API";
    Stream.of(options.getDocTitle(), task.getTitle(), options.getWindowTitle())
        .filter(title -> title != null && !title.isBlank() && !title.matches(usual))
        .forEach(setUp::title);
    keep("optionFiles", options.getOptionFiles() == null || options.getOptionFiles().isEmpty());
    GradleInternals.valuesOf(options)
        .forEach(
            (name, value) -> {
              if (!wordsOf(value).isEmpty() && !value.equals(false)) {
                keep("-" + name, carry(name, value));
              }
            });
  }

  private void keep(String setting, boolean carried) {
    if (!carried) {
      lost.add(setting);
    }
  }

  /// `name` is that of javadoc's option, without its first dash.
  private boolean carry(String name, Object value) {
    return switch (name) {
      case "doctitle", "windowtitle", "outputLevel" -> true;
      case "bottom", "footer" -> setUp.footer(value.toString());
      case "memberLevel" -> setUp.show(value.toString().toLowerCase(Locale.ROOT));
      case "overview" -> setUp.overview(project.file(value.toString()).toPath());
      case "group" ->
          value instanceof Map<?, ?> groups
              && JavadocSetUp.all(
                  groups.entrySet().stream(),
                  group ->
                      setUp.group(
                          group.getKey().toString(), String.join(",", wordsOf(group.getValue()))));
      case "linkoffline" ->
          value instanceof Collection<?> links
              && JavadocSetUp.all(
                  links.stream(),
                  link -> link instanceof JavadocOfflineLink offline && link(offline));
      default ->
          JavadocSetUp.all(
              value instanceof Collection<?> values
                  ? List.<Object>copyOf(values).stream()
                  : Stream.of(value),
              one -> setUp.option("-" + name, one.equals(true) ? List.of() : wordsOf(one)));
    };
  }

  private boolean link(JavadocOfflineLink link) {
    String place = link.getPackagelistLoc();
    // A list that another task of the build writes may not be there yet.
    return place.matches("(?s)https?:.*|.*build[/\\\\]docs[/\\\\].*")
        ? setUp.link(link.getExtDocUrl())
        : setUp.link(link.getExtDocUrl(), project.file(place).toPath());
  }

  private static List<String> wordsOf(@Nullable Object value) {
    Stream<?> parts =
        value instanceof Collection<?> values
            ? values.stream()
            : value instanceof Map<?, ?> map ? map.keySet().stream() : Stream.ofNullable(value);
    return parts.map(Object::toString).toList();
  }
}
