package dev.docspan.internal.pipeline;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.config.SourceKind;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SourceRoles;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.StoredOrigin;
import dev.docspan.internal.text.Checksums;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/// Finds what has happened to the sources that only a compile can bring into the site.
final class UncompiledChanges {
  private UncompiledChanges() {}

  /// Reports them. Returns false if the site is known to be out of date.
  static boolean report(ModelSet models, boolean incomplete, Options options, Messages messages) {
    NavigableSet<Path> changed = new TreeSet<>();

    int unreachable = 0;
    for (ModelSet.Entry entry : models.entries()) {
      StoredOrigin origin = entry.origin();
      Path file = models.routes.resolve(origin);
      if (entry.file().is(InputFile.Kind.JAVA) && entry.input() == null) {
        if (file == null || Files.notExists(file)) {
          unreachable += file != null || Routes.isOnOtherDrive(origin.root()) ? 1 : 0;
        } else if (models.wasEdited(entry.model())
            || origin.snippets().entrySet().stream()
                .anyMatch(
                    snippet ->
                        snippet.getValue()
                            != Checksums.of(models.routes.resolve(snippet.getKey())))) {
          changed.add(file);
        }
      }
    }
    if (unreachable > 0) {
      messages.warning(
          unreachable
              + (unreachable == 1 ? " source file is" : " source files are")
              + " not where the store has them, so the site may be out of date; run `update` where the site was built");
    }
    if (!changed.isEmpty()) {
      messages.warning(
          some(changed)
              + " changed since the last compile, or a snippet's file has, so the site is out of date; compile again");
    }
    NavigableSet<Path> missing = neverCompiled(models, options);
    if (incomplete) {
      messages.warning(
          "a compile could not store all that it had, so the site may be out of date; "
              + (missing.isEmpty()
                  ? "compile everything again"
                  : "delete the folder .docspan, and compile everything again"));
    } else if (!missing.isEmpty()) {
      messages.note(
          some(missing)
              + " never been compiled into this site; if the build does not leave that out on purpose, compile everything again");
    }
    return changed.isEmpty() && unreachable == 0 && !incomplete;
  }

  /// Whether this run has compiled all the files in its source roots, and no other root lacks one.
  static boolean isWholeBuild(ModelSet models, Options options) {
    SourceKind kind = options.sources();
    // A build tool that says what the sources are may also leave some out.
    return models.isMerge()
        || (models.isCompile()
            && (kind == null || kind.overlay() == 0)
            && !models.trees.isEmpty()
            && models.hasWholeTrees()
            && ((kind != null && models.trees.containsAll(models.allTrees()))
                || neverCompiled(models, options).isEmpty()));
  }

  private static String some(NavigableSet<Path> files) {
    return files.first()
        + (files.size() > 1 ? " and " + (files.size() - 1) + " more files have" : " has");
  }

  private static NavigableSet<Path> neverCompiled(ModelSet models, Options options) {
    Set<Path> known = new HashSet<>();
    models.entries().forEach(entry -> known.add(models.routes.resolve(entry.origin())));
    NavigableSet<Path> missing = new TreeSet<>();
    SourceRoles roles = new SourceRoles(options);
    for (Path tree :
        models.allTrees().stream().map(models.routes::resolve).filter(Objects::nonNull).toList()) {
      try (Stream<Path> files = Files.walk(tree)) {
        files
            .filter(
                file ->
                    file.toString().endsWith(".java")
                        && !known.contains(file)
                        && !file.toString().matches("(?s).*\\b(snippet|doc)-files\\b.*")
                        && roles.of(Origin.of(file)) != SourceRoles.Role.SNIPPET)
            .forEach(missing::add);
      } catch (IOException | UncheckedIOException e) {
        // A folder that cannot be listed has no file that javac could have been given either.
      }
    }
    return missing;
  }
}
