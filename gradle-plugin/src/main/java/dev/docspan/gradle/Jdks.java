package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;
import org.gradle.jvm.toolchain.JavaLanguageVersion;
import org.gradle.jvm.toolchain.JavaToolchainService;

/// Chooses the JDK that runs the commands of the core.
final class Jdks {
  private static final List<Integer> USUAL_TOOLCHAINS = List.of(Core.OLDEST_JDK, 21, 25);

  /// A JDK, and its feature version.
  record Jdk(File home, int version) {
    static Jdk of(JavaInstallationMetadata toolchain) {
      return new Jdk(
          toolchain.getInstallationPath().getAsFile(), toolchain.getLanguageVersion().asInt());
    }
  }

  private final Project project;
  private final Supplier<Stream<JavaCompile>> compiles;

  Jdks(Project project, Supplier<Stream<JavaCompile>> compiles) {
    this.project = project;
    this.compiles = compiles;
  }

  static Jdk of(JavaCompile compile) {
    return Jdk.of(compile.getJavaCompiler().get().getMetadata());
  }

  /// It looks for a toolchain only if Gradle runs on a Java without a compiler.
  boolean hasAny() {
    return ofGradle().isPresent() || chosen().isPresent();
  }

  /// The newest JDK of the compiles if that is new enough, or else Gradle's own, or else any.
  Optional<Jdk> chosen() {
    return compiles
        .get()
        .map(Jdks::of)
        .filter(jdk -> jdk.version() >= Core.OLDEST_JDK)
        .max(Comparator.comparing(Jdk::version))
        .or(Jdks::ofGradle)
        .or(() -> USUAL_TOOLCHAINS.stream().flatMap(this::toolchain).findFirst());
  }

  private static Optional<Jdk> ofGradle() {
    return ModuleLayer.boot().findModule("jdk.compiler").map(compiler -> running());
  }

  /// The Java that Gradle runs on, which may lack a compiler.
  static Jdk running() {
    return new Jdk(new File(System.getProperty("java.home")), Runtime.version().feature());
  }

  private Stream<Jdk> toolchain(int version) {
    try {
      return Stream.ofNullable(project.getExtensions().findByType(JavaToolchainService.class))
          .map(
              service ->
                  service.compilerFor(
                      spec -> spec.getLanguageVersion().set(JavaLanguageVersion.of(version))))
          .map(compiler -> Jdk.of(compiler.get().getMetadata()))
          .toList()
          .stream();
    } catch (RuntimeException e) {
      // Gradle has no way to ask whether there is such a toolchain.
      return Stream.empty();
    }
  }
}
