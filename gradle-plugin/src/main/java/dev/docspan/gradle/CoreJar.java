package dev.docspan.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;

/// One of the core's jars, which the plugin's jar holds. It is unpacked to one place for all
/// builds, so that they share the classes that a daemon keeps loaded.
public abstract class CoreJar implements ValueSource<File, CoreJar.Parameters> {
  /// Where to unpack it.
  public interface Parameters extends ValueSourceParameters {
    /// Gradle's user home.
    DirectoryProperty getHome();

    /// The jar's name.
    Property<String> getName();
  }

  static Provider<File> of(Project project) {
    return of(project, "docspan.jar");
  }

  static Provider<File> of(Project project, String name) {
    File home = project.getGradle().getGradleUserHomeDir();
    return project
        .getProviders()
        .of(
            CoreJar.class,
            spec -> {
              spec.getParameters().getHome().set(home);
              spec.getParameters().getName().set(name);
            });
  }

  @Override
  public File obtain() {
    String file = getParameters().getName().get();
    try (InputStream checksum = resource(file + ".sha256")) {
      String name = "caches/docspan/" + new String(checksum.readAllBytes(), UTF_8);
      Path folder = getParameters().getHome().dir(name).get().getAsFile().toPath();
      Path jar = folder.resolve(file);
      if (Files.notExists(jar)) {
        unpack(Files.createDirectories(folder), jar);
      }
      return jar.toFile();
    } catch (IOException e) {
      throw new GradleException("DocSpan cannot unpack its jar", e);
    }
  }

  /// Another build may be doing the same, and must never see half a jar.
  private static void unpack(Path folder, Path jar) throws IOException {
    Path partial = Files.createTempFile(folder, "docspan", ".tmp");
    try (InputStream bytes = resource(String.valueOf(jar.getFileName()))) {
      Files.copy(bytes, partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.notExists(jar)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static InputStream resource(String name) {
    return requireNonNull(CoreJar.class.getResourceAsStream(name), name);
  }
}
