package dev.docspan.internal.lookup.build;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.docspan.internal.lookup.cache.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.maven.artifact.repository.metadata.Versioning;
import org.apache.maven.artifact.repository.metadata.io.xpp3.MetadataXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.DefaultDependencyNode;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.metadata.DefaultMetadata;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.MetadataRequest;
import org.eclipse.aether.resolution.MetadataResult;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.util.graph.visitor.LevelOrderDependencyNodeConsumerVisitor;
import org.eclipse.aether.util.graph.visitor.NodeListGenerator;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;

/// Fetches a library, its dependencies and their sources through Maven Resolver.
final class Repositories {
  private final RepositorySystem system;
  private final RepositorySystemSession session;
  private final List<RemoteRepository> remotes;
  private final Coordinates wanted;
  private final StringJoiner lines = new StringJoiner("\n", "", "\n");

  private Repositories(
      RepositorySystem system,
      RepositorySystemSession session,
      MavenSettings settings,
      Coordinates wanted) {
    this.system = system;
    this.session = session;
    this.remotes = system.newResolutionRepositories(session, settings.repositories());
    this.wanted = wanted;
  }

  /// The text of a [Description] in which only the library is a direct dependency.
  static String describe(Coordinates wanted, boolean offline, Progress progress)
      throws IOException {
    MavenSettings settings = new MavenSettings();
    try (RepositorySystem system = new RepositorySystemSupplier().get();
        RepositorySystemSession.CloseableSession session =
            settings
                .applyTo(new SessionBuilderSupplier(system).get())
                .setOffline(offline || settings.isOffline())
                .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(true, false))
                // Each repository's list of prefixes is one more download, and saves nothing here.
                .setConfigProperty("aether.remoteRepositoryFilter.prefixes", false)
                .setConfigProperty("aether.remoteRepositoryFilter.groupId", false)
                .setTransferListener(
                    new AbstractTransferListener() {
                      @Override
                      public void transferStarted(TransferEvent event) {
                        progress.show(
                            "Downloading "
                                + event.getResource().getResourceName().replaceAll(".*/", ""));
                      }
                    })
                .build()) {
      return new Repositories(system, session, settings, wanted).describe();
    }
  }

  private String describe() throws IOException {
    MavenFiles.all().forEach(file -> lines.add("input\t" + file));
    lines.add("sources\t" + wanted + "\tmain\t");
    String version = wanted.version().isEmpty() ? latest() : wanted.version();
    if (wanted.version().isEmpty() || version.endsWith("SNAPSHOT")) {
      lines.add("can-age");
    }
    List<DependencyNode> nodes =
        graphOf(new DefaultArtifact(wanted.group(), wanted.name(), "jar", version));
    List<ArtifactResult> jars = fetch(nodes, UnaryOperator.identity());
    // Without its jar, a library may still be a POM that only names others.
    boolean isPom = !jars.get(0).isResolved();
    if (isPom
        && (nodes.size() == 1 || !isNotFound(jars.get(0).getExceptions()) || session.isOffline())) {
      throw failure(nameOf(nodes.get(0).getArtifact()), jars.get(0).getExceptions());
    }
    List<ArtifactResult> sources =
        fetch(
            nodes,
            jar ->
                new DefaultArtifact(
                    jar.getGroupId(), jar.getArtifactId(), "sources", "jar", jar.getVersion()));
    for (int i = isPom ? 1 : 0; i < nodes.size(); i++) {
      add(
          nodes.get(i),
          i == 0 || (isPom && nodes.get(0).getChildren().contains(nodes.get(i))),
          jars.get(i),
          sources.get(i),
          nodes);
    }
    return lines.toString();
  }

  private void add(
      DependencyNode node,
      boolean isDirect,
      ArtifactResult jar,
      ArtifactResult sources,
      List<DependencyNode> all) {
    String name = nameOf(node.getArtifact());
    if (!jar.isResolved()) {
      warn(failure("the dependency " + name, jar.getExceptions()));
      return;
    }
    if (!sources.isResolved() && !session.isOffline() && !isNotFound(sources.getExceptions())) {
      warn(failure("the sources of " + name, sources.getExceptions()));
    } else if (!sources.isResolved()) {
      lines.add("can-age");
    }
    Set<String> declared = declaredBy(node);
    lines.add(
        new Description.Artifact(
                name,
                isDirect,
                jar.getArtifact().getPath(),
                sources.isResolved() ? sources.getArtifact().getPath() : null,
                all.stream()
                    .map(DependencyNode::getArtifact)
                    .filter(other -> declared.contains(keyOf(other)))
                    .map(Repositories::nameOf)
                    .toList())
            .line());
  }

  private void warn(IOException failure) {
    lines.add("warning\t" + failure.getMessage());
  }

  /// The library, and then what its users get with it, the nearest first.
  private List<DependencyNode> graphOf(Artifact library) {
    CollectRequest request = new CollectRequest();
    request.setRootArtifact(new DefaultArtifact("dev.docspan:lookup:pom:0"));
    request.addDependency(new Dependency(library, "compile")).setRepositories(remotes);
    DependencyNode root;
    try {
      root = system.collectDependencies(session, request).getRoot();
    } catch (DependencyCollectionException e) {
      root = e.getResult().getRoot();
      warn(failure("all dependencies of " + nameOf(library), e.getResult().getExceptions()));
    }
    NodeListGenerator found = new NodeListGenerator();
    if (root != null) {
      root.accept(new LevelOrderDependencyNodeConsumerVisitor(found));
    }
    List<DependencyNode> nodes =
        found.getNodesWithDependencies().stream()
            .filter(node -> node.getArtifact().getExtension().equals("jar"))
            .toList();
    if (!nodes.isEmpty()) {
      return nodes;
    }
    DefaultDependencyNode alone = new DefaultDependencyNode(library);
    alone.setRepositories(remotes);
    return List.of(alone);
  }

  /// The graph has each library only once, so the POM has to tell what one needs.
  private Set<String> declaredBy(DependencyNode node) {
    try {
      return system
          .readArtifactDescriptor(
              session,
              new ArtifactDescriptorRequest(node.getArtifact(), node.getRepositories(), null))
          .getDependencies()
          .stream()
          .filter(dependency -> !dependency.getScope().equals("test"))
          .map(dependency -> keyOf(dependency.getArtifact()))
          .collect(toSet());
    } catch (ArtifactDescriptorException e) {
      return Set.of();
    }
  }

  private List<ArtifactResult> fetch(List<DependencyNode> nodes, UnaryOperator<Artifact> file) {
    try {
      return system.resolveArtifacts(
          session,
          nodes.stream()
              .map(
                  node ->
                      new ArtifactRequest(
                          file.apply(node.getArtifact()), node.getRepositories(), null))
              .toList());
    } catch (ArtifactResolutionException some) {
      return some.getResults();
    }
  }

  private String latest() throws IOException {
    Metadata list =
        new DefaultMetadata(
            wanted.group(), wanted.name(), "maven-metadata.xml", Metadata.Nature.RELEASE);
    List<MetadataRequest> requests = new ArrayList<>(List.of(new MetadataRequest(list)));
    remotes.forEach(remote -> requests.add(new MetadataRequest(list, remote, null)));
    LatestRelease latest = new LatestRelease();
    List<Exception> failures = new ArrayList<>();
    for (MetadataResult result : system.resolveMetadata(session, requests)) {
      Optional.ofNullable(result.getException()).ifPresent(failures::add);
      if (result.isResolved()) {
        try (InputStream in = Files.newInputStream(result.getMetadata().getPath())) {
          Versioning versions = new MetadataXpp3Reader().read(in, false).getVersioning();
          if (versions != null) {
            latest.add(versions.getVersions(), versions.getRelease());
          }
        } catch (XmlPullParserException e) {
          failures.add(e);
        }
      }
    }
    List<String> downloaded = downloadedVersions();
    boolean cutOff = session.isOffline() || !isNotFound(failures);
    if (!downloaded.isEmpty()
        && (session.isOffline() || (cutOff && !downloaded.contains(latest.get().orElse(""))))) {
      latest = new LatestRelease();
      latest.add(downloaded, null);
    }
    return latest.get().orElseThrow(() -> failure(wanted.toString(), failures));
  }

  /// Those whose jars the local repository has.
  private List<String> downloadedVersions() {
    Path folder =
        session
            .getLocalRepository()
            .getBasePath()
            .resolve(wanted.group().replace('.', '/'))
            .resolve(wanted.name());
    return Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(
            version ->
                Files.exists(
                    folder.resolve(version).resolve(wanted.name() + "-" + version + ".jar")))
        .toList();
  }

  private static boolean isNotFound(List<Exception> failures) {
    return failures.stream().allMatch(Repositories::isNotFound);
  }

  private static boolean isNotFound(Exception failure) {
    return failure instanceof ArtifactNotFoundException
        || failure instanceof MetadataNotFoundException;
  }

  private IOException failure(String what, List<Exception> causes) {
    if (session.isOffline()) {
      return new IOException(
          what + " is not in the local repository, and the network is not to be used");
    }
    Throwable cause = causes.stream().filter(each -> !isNotFound(each)).findFirst().orElse(null);
    String places =
        remotes.stream()
            .map(RemoteRepository::getUrl)
            .map(url -> url.replaceFirst("//[^/]*@", "//"))
            .collect(joining(", "));
    if (cause == null) {
      return new IOException("there is no jar of " + what + " in " + places);
    }
    while (cause instanceof RepositoryException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String reason =
        cause instanceof UnknownHostException
            ? "the host is not known; is there a network?"
            : Objects.toString(cause.getMessage(), cause.toString()).replaceAll("\\s+", " ");
    return new IOException("cannot fetch " + what + " from " + places + ": " + reason, cause);
  }

  private static String keyOf(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId();
  }

  private static String nameOf(Artifact artifact) {
    return keyOf(artifact)
        + ":"
        + artifact.getBaseVersion()
        + (artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier());
  }
}
