package dev.docspan.internal.lookup.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.settings.Activation;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.RepositorySystemSession.SessionBuilder;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultAuthenticationSelector;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;

/// The user's `settings.xml`, in the terms of Maven Resolver.
final class MavenSettings {
  private static final String CENTRAL = "central";

  /// The system properties and the environment, as a POM or a settings file can name them.
  final Properties properties = new Properties();

  private final Settings settings;

  MavenSettings() throws IOException {
    properties.putAll(System.getProperties());
    System.getenv().forEach((name, value) -> properties.put("env." + name, value));
    try {
      settings =
          new DefaultSettingsBuilderFactory()
              .newInstance()
              .build(
                  new DefaultSettingsBuildingRequest()
                      .setUserSettingsFile(MavenFiles.user().toFile())
                      .setGlobalSettingsFile(MavenFiles.global().map(Path::toFile).orElse(null))
                      .setSystemProperties(properties))
              .getEffectiveSettings();
    } catch (SettingsBuildingException e) {
      // The message of a parser quotes the file, which may have passwords.
      SettingsProblem first = e.getProblems().get(0);
      throw new IOException(
          first.getLocation() + ": " + first.getMessage().replaceFirst("(?s)\\(position: .*", ""),
          e);
    }
  }

  boolean isOffline() {
    return settings.isOffline();
  }

  /// Gives a session the local repository, the mirrors, the proxies and the credentials.
  SessionBuilder applyTo(SessionBuilder session) {
    SettingsDecryptionResult decrypted =
        new DefaultSettingsDecrypter(
                new DefaultSecDispatcher(
                    new DefaultPlexusCipher(), Map.of(), MavenFiles.security().toString()))
            .decrypt(new DefaultSettingsDecryptionRequest(settings));
    DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
    for (Mirror mirror : settings.getMirrors()) {
      mirrors.add(
          mirror.getId(),
          mirror.getUrl(),
          mirror.getLayout(),
          false,
          mirror.isBlocked(),
          mirror.getMirrorOf(),
          mirror.getMirrorOfLayouts());
    }
    DefaultProxySelector proxies = new DefaultProxySelector();
    for (var proxy : decrypted.getProxies()) {
      if (proxy.isActive()) {
        proxies.add(
            new Proxy(
                proxy.getProtocol(),
                proxy.getHost(),
                proxy.getPort(),
                login(proxy.getUsername(), proxy.getPassword())),
            proxy.getNonProxyHosts());
      }
    }
    DefaultAuthenticationSelector logins = new DefaultAuthenticationSelector();
    for (Server server : decrypted.getServers()) {
      logins.add(server.getId(), login(server.getUsername(), server.getPassword()));
      session.setConfigProperty(
          ConfigurationProperties.HTTP_HEADERS + "." + server.getId(), headersOf(server));
    }
    String local = properties.getProperty("maven.repo.local", settings.getLocalRepository());
    return session
        .withLocalRepositoryBaseDirectories(
            local == null ? MavenFiles.folder().resolve("repository") : Path.of(local))
        .setMirrorSelector(mirrors)
        .setProxySelector(proxies)
        .setAuthenticationSelector(logins)
        .setSystemProperties(properties);
  }

  private static Authentication login(@Nullable String user, @Nullable String password) {
    return new AuthenticationBuilder().addUsername(user).addPassword(password).build();
  }

  /// Some servers take a token in a header.
  private static Map<String, String> headersOf(Server server) {
    Map<String, String> headers = new HashMap<>();
    Xpp3Dom list =
        server.getConfiguration() instanceof Xpp3Dom all ? all.getChild("httpHeaders") : null;
    for (Xpp3Dom header : list == null ? new Xpp3Dom[0] : list.getChildren()) {
      if (header.getChild("name") != null && header.getChild("value") != null) {
        headers.put(header.getChild("name").getValue(), header.getChild("value").getValue());
      }
    }
    return headers;
  }

  /// Those of the active profiles, and then Maven Central.
  List<RemoteRepository> repositories() {
    Map<String, RemoteRepository> byId = new LinkedHashMap<>();
    for (Profile profile : settings.getProfiles()) {
      for (Repository each :
          isActive(profile) ? profile.getRepositories() : List.<Repository>of()) {
        byId.putIfAbsent(
            each.getId(),
            repository(
                each.getId(),
                each.getUrl(),
                each.getReleases() == null || each.getReleases().isEnabled(),
                each.getSnapshots() == null || each.getSnapshots().isEnabled()));
      }
    }
    byId.putIfAbsent(
        CENTRAL, repository(CENTRAL, "https://repo.maven.apache.org/maven2", true, false));
    return List.copyOf(byId.values());
  }

  private boolean isActive(Profile profile) {
    Activation activation = profile.getActivation();
    return settings.getActiveProfiles().contains(profile.getId())
        || (activation != null && activation.isActiveByDefault());
  }

  private static RemoteRepository repository(
      String id, String url, boolean releases, boolean snapshots) {
    return new RemoteRepository.Builder(id, "default", url)
        .setReleasePolicy(policy(releases))
        .setSnapshotPolicy(policy(snapshots))
        .build();
  }

  /// A file that was not found is asked for again after a day, and a list of versions each time.
  private static RepositoryPolicy policy(boolean enabled) {
    return new RepositoryPolicy(
        enabled,
        RepositoryPolicy.UPDATE_POLICY_DAILY,
        RepositoryPolicy.UPDATE_POLICY_ALWAYS,
        RepositoryPolicy.CHECKSUM_POLICY_WARN);
  }
}
