package dev.docspan.maven;

import dev.docspan.internal.api.Central;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.DistributionManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/// What a module's POM says about where its artifacts go.
final class Deployment {
  private static final String DEPLOY = "org.apache.maven.plugins:maven-deploy-plugin";
  private static final String STAGING = "org.sonatype.plugins:nexus-staging-maven-plugin";
  private static final String PORTAL = "org.sonatype.central:central-publishing-maven-plugin";

  private final Pom pom;

  Deployment(Pom pom) {
    this.pom = pom;
  }

  /// Whether the POM keeps the module out of a release. The command line has no say in this.
  boolean isSkipped() {
    return skips(STAGING, "skipNexusStagingDeployMojo", "skipNexusStagingDeployMojo")
        || skips(PORTAL, "skipPublishing", "skipPublishing")
        || configurations(PORTAL)
            .flatMap(configuration -> pom.texts(configuration, "excludeArtifacts"))
            .anyMatch(name -> name.equals(pom.project.getArtifactId()))
        || (skipsDeployPlugin() && !(publishers().findAny().isPresent() && isSkipInherited()));
  }

  private boolean skipsDeployPlugin() {
    Plugin deploy = pom.project.getPlugin(DEPLOY);
    return skips(DEPLOY, "skip", "maven.deploy.skip")
        || (deploy != null
            && !deploy.getExecutions().isEmpty()
            && !pom.executions(DEPLOY, "deploy.*").findAny().isPresent());
  }

  /// A parent that publishes with another plugin may switch off the usual one for all modules.
  private boolean isSkipInherited() {
    Model own = pom.project.getOriginalModel();
    return !own.getProperties().containsKey("maven.deploy.skip")
        && (own.getBuild() == null || !own.getBuild().getPluginsAsMap().containsKey(DEPLOY));
  }

  private boolean skips(String plugin, String element, String property) {
    return configurations(plugin)
        .flatMap(configuration -> pom.texts(configuration, element))
        .findFirst()
        .orElse(pom.ownProperty(property).orElse(""))
        .matches("true|releases");
  }

  private Stream<Object> configurations(String key) {
    return Stream.concat(
            pom.executions(key, "deploy|publish"),
            Stream.<ConfigurationContainer>of(pom.project.getPlugin(key), pom.managed(key)))
        .filter(Objects::nonNull)
        .map(ConfigurationContainer::getConfiguration)
        .filter(Objects::nonNull);
  }

  /// Whether the module's releases evidently go to Maven Central.
  boolean goesToCentral() {
    if (isSkipped()) {
      return false;
    }
    DistributionManagement management = pom.project.getDistributionManagement();
    if (management != null && management.getRepository() != null && active().count() == 0) {
      return Central.isUploadUrl(String.valueOf(management.getRepository().getUrl()));
    }
    return publishers().anyMatch(this::uploadsToCentral);
  }

  private boolean uploadsToCentral(Plugin plugin) {
    boolean portal = plugin.getKey().equals(PORTAL);
    return Stream.of(plugin, pom.managed(plugin.getKey()))
        .filter(Objects::nonNull)
        .flatMap(each -> pom.texts(each.getConfiguration(), portal ? "centralBaseUrl" : "nexusUrl"))
        .findFirst()
        .map(Central::isUploadUrl)
        .orElse(portal);
  }

  private Stream<Plugin> active() {
    return pom.project.getBuildPlugins().stream().filter(Deployment::isPublisher);
  }

  /// The plugins that publish in place of the usual one. Those of a profile count even if it is
  /// off, so that a plain build gives the same jar as the release.
  private Stream<Plugin> publishers() {
    List<Profile> profiles = new ArrayList<>();
    for (MavenProject up = pom.project; up != null; up = up.getParent()) {
      profiles.addAll(up.getOriginalModel().getProfiles());
    }
    return Stream.concat(
        active(),
        profiles.stream()
            .map(Profile::getBuild)
            .filter(Objects::nonNull)
            .flatMap(build -> build.getPlugins().stream())
            .filter(Deployment::isPublisher));
  }

  private static boolean isPublisher(Plugin plugin) {
    return plugin.getKey().equals(STAGING) || plugin.getKey().equals(PORTAL);
  }
}
