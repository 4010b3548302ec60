package dev.docspan.internal.input;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.regex.Pattern;

/// Where an input file lies on disk.
///
/// @param root the folder that holds the file's top package; its own folder if the folders do not
// follow the package's name
public record Origin(Path root, Path file) {
  public static Origin of(Path source, String packageName) {
    Path file = source.toAbsolutePath().normalize();
    Path folder = requireNonNull(file.getParent());
    Path root = folder;
    for (String name :
        Lists.reverse(Splitter.on('.').omitEmptyStrings().splitToList(packageName))) {
      if (root.getParent() == null || !String.valueOf(root.getFileName()).equals(name)) {
        return new Origin(folder, file);
      }
      root = root.getParent();
    }
    return new Origin(root, file);
  }

  /// Whether it is a file of its own, rather than one in a jar.
  public boolean isOnDisk() {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }

  public Path folder() {
    return requireNonNull(file.getParent());
  }

  /// Whether the root is one that Maven or Gradle keeps tests in, such as `src/test/java`.
  public boolean isTest() {
    String path = root.toString().replace(File.separatorChar, '/');
    return path.contains("est") && TEST_ROOT.matcher(path).find();
  }

  private static final Pattern TEST_ROOT =
      Pattern.compile(
          "(/src/(test|test[A-Z]\\w*|\\w+Tests?|\\w+-tests?)/java|/generated-test-sources/[^/]+|/generated/sources/\\w+/java/test)$");
}
