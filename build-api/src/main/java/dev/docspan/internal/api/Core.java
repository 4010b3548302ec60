package dev.docspan.internal.api;

import dev.docspan.internal.options.Setting;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// All that the Maven and the Gradle plugin ask of `docspan.jar`. A command runs in this JVM if
/// that is of the wanted JDK, with the classes that earlier compiles have loaded, and else in an
/// [OtherJvm].
public final class Core {
  /// The name of the store's folder in a site.
  public static final String STORE = ".docspan";

  /// The oldest JDK whose compiler can run DocSpan.
  public static final int OLDEST_JDK = 17;

  private final Path jdk;
  private final List<File> jars;

  /// @param jars `docspan.jar`, and then the extensions with what they need
  public Core(Path jdk, Collection<File> jars) {
    this.jdk = jdk;
    this.jars = new ArrayList<>(jars);
  }

  /// Whether a compile or a command has stored models in this site.
  public static boolean hasStore(Path site) {
    return Files.exists(site.resolve(STORE).resolve("format"));
  }

  /// Whether a compile has passed without storing all that it had, and so has to run again.
  public static boolean isIncomplete(Path site) {
    return Files.exists(site.resolve(STORE).resolve("incomplete"));
  }

  /// Whether a heap that was too small is the cause of that.
  public static boolean compileLackedHeap(Path site) {
    return isIncomplete(site) && lackedHeap(site);
  }

  /// Whether a run on this site gave up for lack of heap, and none has made up for that.
  public static boolean lackedHeap(Path site) {
    return Files.exists(site.resolve(STORE).resolve("small_heap"));
  }

  /// A number that changes whenever a compile or a command works on the site.
  public static long lastRun(Path site) {
    return site.resolve(STORE).toFile().lastModified();
  }

  /// Brings a site up to date, with exactly these options.
  ///
  /// @param classPathChanged whether the class path may have changed with no compile to see it
  public Report update(
      Path site, List<Setting> settings, Collection<File> classPath, boolean classPathChanged)
      throws IOException {
    return run(
        command(
            "update",
            settings,
            classPath,
            Stream.of("--defaults", "--whole-class-path=" + classPathChanged, site)),
        null);
  }

  /// Brings a site's models and findings up to date, and leaves its pages to a later [#update].
  public Report check(Path site, List<Setting> settings, Collection<File> classPath)
      throws IOException {
    return run(
        command("update", settings, classPath, Stream.of("--defaults", "--pages-later", site)),
        null);
  }

  /// Makes a site without a compile, for sources whose own compiler cannot run DocSpan. The site
  /// then has exactly these files. Its pages are left to [#update].
  ///
  /// @param sources files, or folders that have some
  /// @param classPath the dependencies, and the classes that were compiled from other languages
  /// @param release the Java release that the code is for; 0 if that is not known
  public Report build(
      Path site,
      Collection<File> sources,
      List<Setting> settings,
      Collection<File> classPath,
      String encoding,
      int release)
      throws IOException {
    return run(
        command(
            "build",
            settings,
            classPath,
            Stream.concat(
                Stream.of("--out=" + site, "--encoding=" + encoding, "--release=" + release),
                sources.stream())),
        null);
  }

  /// Writes a jar by which another module's `link` gets this site's comments and its address. The
  /// same API gives the same bytes. The site needs no pages.
  ///
  /// @param settings the site's options; without a `url`, its names will be plain text
  public Report index(Path site, List<Setting> settings, Path jar) throws IOException {
    return run(
        command("index", settings, Collections.emptyList(), Stream.of("--jar=" + jar, site)), null);
  }

  /// Makes one site of several. Of several versions of one dependency, it can show only the first.
  ///
  /// @param own the sites of the project whose site this is; one of them may give the front page
  /// @param others those of other modules, whose overviews stay their own
  public Report merge(
      List<Path> own,
      List<Path> others,
      List<Setting> settings,
      Collection<File> classPath,
      List<Dependency> dependencies,
      Path cache)
      throws IOException {
    Set<String> names = new HashSet<>();
    Stream<String> chosen =
        dependencies.stream()
            .filter(each -> names.add(each.coordinates().replaceFirst(":[^:]*$", "")))
            .map(each -> "--dependency=" + each);
    return run(
        command(
            "merge",
            settings,
            classPath,
            Stream.of(
                    chosen,
                    Stream.of("--cache=" + cache, "--other-modules=" + others.size()),
                    others.stream(),
                    own.stream())
                .flatMap(words -> words)),
        null);
  }

  /// Runs a site's examples.
  ///
  /// @param arguments more of those that the `test` command takes, such as [#testArguments]
  /// @param folder where the examples run; null for this JVM's working folder
  public Report test(
      Path site,
      Collection<File> classPath,
      Path junitXml,
      List<String> arguments,
      @Nullable Path folder)
      throws IOException {
    return run(
        command(
            "test",
            Collections.emptyList(),
            classPath,
            Stream.concat(arguments.stream(), Stream.of("--junit-xml=" + junitXml, site))),
        folder);
  }

  /// The arguments of [#test] for the switches that both plugins have.
  ///
  /// @param timeout in seconds; null for the default
  public static List<String> testArguments(
      boolean pre, @Nullable String timeout, List<String> jvmOptions) {
    List<String> arguments = new ArrayList<>();
    if (pre) {
      arguments.add("--pre");
    }
    if (timeout != null) {
      arguments.add("--timeout=" + timeout);
    }
    jvmOptions.forEach(option -> arguments.add("--jvm-option=" + option));
    return arguments;
  }

  /// Mends the sources of a site, or of the sites that it was merged from.
  public Report fix(Path site, boolean dryRun) throws IOException {
    return fix(site, dryRun, null);
  }

  /// The same, with the paths of a diff starting at `folder`; null for this JVM's working folder.
  public Report fix(Path site, boolean dryRun, @Nullable Path folder) throws IOException {
    return run(new String[] {"fix", "--dry-run=" + dryRun, site.toString()}, folder);
  }

  /// Tells which items have docs.
  ///
  /// @param min the percentage below which the command fails
  public Report coverage(Path site, String min, boolean missing) throws IOException {
    return run(
        new String[] {"coverage", "--min=" + min, "--missing=" + missing, site.toString()}, null);
  }

  /// Ties the sites in the folders `VERSION` of `folder` together.
  public Report versions(Path folder) throws IOException {
    return run(new String[] {"versions", folder.toString()}, null);
  }

  /// Lists the URLs of a published javadoc jar that lead nowhere in a site.
  public Report checkUrls(File javadocJar, Path site) throws IOException {
    return run(new String[] {"check-urls", javadocJar.getPath(), site.toString()}, null);
  }

  /// Drops a site's models, so that it has only the files of the compiles that follow.
  public void forget(Path site) throws IOException {
    Report report =
        hasStore(site) ? run(new String[] {"forget", site.toString()}, null) : new Report();
    if (report.exitCode != 0) {
      throw new IOException(report.messages.get(0).text);
    }
  }

  private static String[] command(
      String name, List<Setting> settings, Collection<File> classPath, Stream<?> rest) {
    // Build tools list folders that no step has had a reason to make.
    String entries =
        classPath.stream()
            .filter(File::exists)
            .map(File::getPath)
            .collect(Collectors.joining(File.pathSeparator));
    return Stream.of(
            Stream.of(name, "--class-path=" + entries),
            settings.stream().map(setting -> "--" + setting),
            rest)
        .flatMap(words -> words)
        .map(Object::toString)
        .toArray(String[]::new);
  }

  private Report run(String[] command, @Nullable Path folder) throws IOException {
    Call call = new Call(jars, command);
    boolean here =
        folder == null && Files.isSameFile(jdk, Paths.get(System.getProperty("java.home")));
    return (Report) fromBytes(here ? call.run() : OtherJvm.run(jdk, folder, call));
  }

  /// Ends the JVMs that this build's commands have started.
  public static void endOfBuild() {
    OtherJvm.endAll();
  }

  /// The form in which a value passes between class loaders and JVMs.
  public static byte[] toBytes(Serializable value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  public static Object fromBytes(byte[] bytes) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("the plugin and docspan.jar are of different versions", e);
    }
  }
}
