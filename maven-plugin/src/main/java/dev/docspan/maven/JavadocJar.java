package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.maven.artifact.versioning.ArtifactVersion;
import org.apache.maven.artifact.versioning.DefaultArtifactVersion;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// A module's javadoc jar: its pages, and what maven-javadoc-plugin would pack beside them.
final class JavadocJar {
  private static final String CREATOR = "DocSpan Maven Plugin";

  // The same for every entry, so that the same site gives the same jar.
  private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private final Settings settings;
  private final Pom pom;
  private final JavadocPlugin javadoc;
  private final @Nullable Xpp3Dom archive;
  private final SortedMap<String, Path> entries = new TreeMap<>();

  JavadocJar(Settings settings) {
    this.settings = settings;
    this.pom = settings.pom;
    this.javadoc = new JavadocPlugin(pom);
    this.archive = javadoc.elements.get("archive");
  }

  /// Whether this class has written a jar.
  static boolean isOwn(@Nullable File file) {
    try (JarFile jar = file == null ? null : new JarFile(file)) {
      return jar != null && CREATOR.equals(jar.getComment());
    } catch (IOException notAJar) {
      return false;
    }
  }

  /// The files below a folder by their names in a jar. A site's store is not among them.
  static SortedMap<String, Path> filesIn(Path folder) throws IOException {
    SortedMap<String, Path> found = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      Path root = folder.toRealPath();
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(Files::isRegularFile)
            .forEach(
                file ->
                    found.put(
                        root.relativize(file).toString().replace(File.separatorChar, '/'), file));
      }
    }
    found.keySet().removeIf(name -> name.startsWith("."));
    return found;
  }

  /// Writes the jar, and returns it.
  ///
  /// @param site absent for a module without pages, whose jar then says why it has none
  Path write(Optional<Path> site) throws IOException {
    addResources();
    addMavenDescriptor();
    if (site.isPresent()) {
      entries.putAll(filesIn(site.get()));
    } else {
      add("index.html", Sources.others(pom).placeholder(pom.project.getName()));
    }
    entries.remove(JarFile.MANIFEST_NAME);
    Path folder = javadoc.text("jarOutputDirectory").map(pom.base::resolve).orElse(pom.target());
    Path jar =
        Files.createDirectories(folder)
            .resolve(
                javadoc.text("finalName").orElse(pom.project.getBuild().getFinalName())
                    + "-javadoc.jar");
    Manifest manifest = manifest();
    try (JarOutputStream out =
        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      out.setComment(CREATOR);
      out.putNextEntry(entry(JarFile.MANIFEST_NAME));
      manifest.write(out);
      for (Map.Entry<String, Path> file : entries.entrySet()) {
        out.putNextEntry(entry(file.getKey()));
        Files.copy(file.getValue(), out);
      }
    }
    return jar;
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    return entry;
  }

  private void add(String name, String text) throws IOException {
    Path folder = Files.createDirectories(settings.work().resolve("jar"));
    entries.put(name, Files.write(folder.resolve(new File(name).getName()), text.getBytes(UTF_8)));
  }

  private void addResources() throws IOException {
    // Builds copy their licence to the folder that javadoc packs. The rest of that folder may be
    // the pages of an earlier run.
    List<Path> packed =
        new ArrayList<>(
            Arrays.asList(
                pom.target().resolve("apidocs"), pom.target().resolve("reports/apidocs")));
    javadoc
        .text("outputDirectory")
        .map(pom.base::resolve)
        .ifPresent(folder -> packed.addAll(Arrays.asList(folder, folder.resolve("apidocs"))));
    for (Path folder : packed) {
      filesIn(folder)
          .forEach(
              (name, file) -> {
                if (name.matches("META-INF/.*|(COPYING|DISCLAIMER|LICEN[CS]E|NOTICE)[^/]*")) {
                  entries.put(name, file);
                }
              });
    }
    if (javadoc.text("docfilessubdirs").orElse("").equals("true")) {
      filesIn(pom.base.resolve("src/main/javadoc/resources"))
          .forEach((name, file) -> entries.put("resources/" + name, file));
    }
    // maven-remote-resources-plugin writes LICENSE, NOTICE and DEPENDENCIES there.
    for (Resource resource : pom.project.getResources()) {
      if (resource.getDirectory().endsWith("maven-shared-archive-resources")) {
        entries.putAll(filesIn(pom.base.resolve(resource.getDirectory())));
      }
    }
  }

  /// The javadoc plugin adds it if there is an `<archive>` that does not say otherwise.
  private void addMavenDescriptor() throws IOException {
    MavenProject project = pom.project;
    if (archive != null && pom.texts(archive, "addMavenDescriptor").noneMatch("false"::equals)) {
      String folder = "META-INF/maven/" + project.getGroupId() + "/" + project.getArtifactId();
      entries.put(folder + "/pom.xml", project.getFile().toPath());
      add(
          folder + "/pom.properties",
          String.join(
              "\n",
              "artifactId=" + project.getArtifactId(),
              "groupId=" + project.getGroupId(),
              "version=" + project.getVersion(),
              ""));
    }
  }

  private Manifest manifest() throws IOException {
    MavenProject project = pom.project;
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.putValue("Created-By", CREATOR);
    String vendor = project.getOrganization() == null ? null : project.getOrganization().getName();
    if (pom.isTrue(archive, "manifest", "addDefaultSpecificationEntries")) {
      ArtifactVersion version = new DefaultArtifactVersion(project.getVersion());
      put(main, "Specification-Title", project.getName());
      put(
          main,
          "Specification-Version",
          version.getMajorVersion() + "." + version.getMinorVersion());
      put(main, "Specification-Vendor", vendor);
    }
    if (pom.isTrue(archive, "manifest", "addDefaultImplementationEntries")) {
      put(main, "Implementation-Title", project.getName());
      put(main, "Implementation-Version", project.getVersion());
      put(main, "Implementation-Vendor", vendor);
    }
    putEntries(main, archive);
    for (Xpp3Dom section :
        Pom.children(archive == null ? null : archive.getChild("manifestSections"))
            .collect(toList())) {
      Attributes attributes = new Attributes();
      putEntries(attributes, section);
      pom.texts(section, "name").forEach(name -> manifest.getEntries().put(name, attributes));
    }
    Path usual = Paths.get(project.getBuild().getOutputDirectory(), JarFile.MANIFEST_NAME);
    Optional<Path> file = pom.texts(archive, "manifestFile").map(pom.base::resolve).findFirst();
    if (file.isPresent()
        || (javadoc.text("useDefaultManifestFile").orElse("").equals("true")
            && Files.exists(usual))) {
      try (InputStream in = new FileInputStream(file.orElse(usual).toFile())) {
        manifest.read(in);
      }
    }
    return manifest;
  }

  private void putEntries(Attributes attributes, @Nullable Xpp3Dom owner) {
    Pom.children(owner == null ? null : owner.getChild("manifestEntries"))
        .forEach(entry -> put(attributes, entry.getName(), pom.texts(entry).collect(joining())));
  }

  private static void put(Attributes attributes, String name, @Nullable String value) {
    if (value != null) {
      attributes.putValue(name, value.replaceAll("\\s*\\R\\s*", " "));
    }
  }
}
