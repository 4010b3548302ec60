package dev.docspan.internal.lookup.build;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import dev.docspan.internal.lookup.answer.Answers;
import dev.docspan.internal.lookup.library.Tier;
import dev.docspan.internal.lookup.testing.Sandbox;
import dev.docspan.internal.lookup.testing.Shapes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Libraries by coordinates, through the user's settings. */
@Tag("oneJdk")
class RepositoriesIT {
  private static final String LOGIN =
      "<servers><server><id>own</id><username>reader</username><password>secret</password></server></servers>";

  @TempDir Path temp;
  private Sandbox sandbox;
  private HttpServer server;
  private final List<String> requests = new CopyOnWriteArrayList<>();

  /** Starts a repository that wants a password, and that is also a proxy for itself. */
  @BeforeEach
  void start() throws Exception {
    sandbox = new Sandbox(temp);
    Shapes.publish(sandbox.repository);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          Path file =
              sandbox.repository.folder.resolve(exchange.getRequestURI().getPath().substring(1));
          boolean known =
              "Basic cmVhZGVyOnNlY3JldA=="
                  .equals(exchange.getRequestHeaders().getFirst("Authorization"));
          exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=own");
          byte[] body = known && Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
          exchange.sendResponseHeaders(
              !known ? 401 : body == null ? 404 : 200, body == null ? -1 : body.length);
          exchange.getResponseBody().write(body == null ? new byte[0] : body);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private String mirrors() {
    return "<mirrors>"
        + Sandbox.mirror("http://127.0.0.1:" + server.getAddress().getPort() + "/")
        + "</mirrors>";
  }

  private String subject(String library) throws IOException {
    return sandbox.catalogue(library).in(Tier.SUBJECT).get(0).label();
  }

  @Test
  void theLatestReleaseIsFetchedOnceAndThenWorksOffline() throws Exception {
    sandbox
        .repository
        .release("org.example:shapes:3.0-rc1")
        .compile("package shapes;\npublic class Square {}")
        .publish();
    sandbox.settings(
        "<localRepository>${user.home}/elsewhere</localRepository>" + mirrors() + LOGIN);
    assertThat(subject("org.example:shapes")).isEqualTo(Shapes.SHAPES);
    assertThat(Files.exists(temp.resolve("elsewhere/org/example/units/1.0/units-1.0-sources.jar")))
        .isTrue();
    requests.clear();
    assertThat(subject("org.example:shapes")).isEqualTo(Shapes.SHAPES);
    sandbox.environment.put("XDG_CACHE_HOME", temp.resolve("fresh").toString());
    assertThat(
            sandbox
                .run("doc", "--offline", "--library", "org.example:shapes", "Square#area")
                .text())
        .contains("square metres");
    sandbox
        .run("doc", "--offline", "--library", "org.example:shapes:1.0", "Square")
        .failedWith(2, "is not in the local repository");
    assertThat(requests).isEmpty();
  }

  @Test
  void aProxyAndAProfilesRepositoryAreUsed() throws Exception {
    sandbox.settings(
        """
        <mirrors><mirror><id>own</id><mirrorOf>external:http:*,central</mirrorOf><url>http://localhost:1/</url></mirror></mirrors>
        <proxies><proxy><protocol>http</protocol><host>127.0.0.1</host><port>%d</port></proxy></proxies>
        <profiles><profile><id>p</id><repositories><repository><id>files</id><url>%s</url></repository></repositories></profile></profiles>
        <activeProfiles><activeProfile>p</activeProfile></activeProfiles>
        """
                .formatted(server.getAddress().getPort(), temp.resolve("more").toUri())
            + LOGIN);
    Files.createDirectories(temp.resolve("more/org/example"));
    Files.move(temp.resolve("remote/org/example/units"), temp.resolve("more/org/example/units"));
    assertThat(sandbox.catalogue(Shapes.SHAPES).in(Tier.INDIRECT)).hasSize(1);
    assertThat(requests).contains("http://localhost:1/org/example/shapes/2.0/shapes-2.0.jar");
  }

  private void assertFails(String library, String message) {
    assertThat(assertThrows(IOException.class, () -> subject(library)))
        .hasMessageThat()
        .matches(message);
  }

  @Test
  void eachFailureIsOneLineThatNamesItsCause() throws Exception {
    assertFails("shapes", "`shapes` is not GROUP:NAME or .*");
    assertFails("org.example:..:1", ".* is not GROUP:NAME or .*");
    assertFails("org.example:nothing", "there is no jar of org.example:nothing in file:.*");
    assertFails("org.example:shapes:9", "there is no jar of org.example:shapes:9 in file:.*");
    Files.writeString(sandbox.repository.file("org.example:shapes:1.0", ".jar"), "no jar");
    assertFails("org.example:shapes:1.0", ".*shapes-1.0.jar cannot be read: it is damaged .*");
    sandbox.settings(mirrors());
    assertFails(Shapes.UNITS, "cannot fetch org.example:units:1.0 from http://127.0.0.1:.*401.*");
    sandbox.settings(mirrors() + LOGIN);
    server.stop(0);
    assertFails("org.example:units", "cannot fetch org.example:units from .*Connection refused.*");
    sandbox.settings("<password>secret");
    assertFails(Shapes.UNITS, "(?!.*secret).*settings.xml.*");
  }

  @Test
  void aDamagedDependencyIsLeftOutWithAWarning() throws Exception {
    Files.writeString(sandbox.repository.file(Shapes.UNITS, ".jar"), "no jar");
    assertThat(
            new Answers(sandbox.program())
                .doc(sandbox.catalogue(Shapes.SHAPES), "Square#scale(int)")
                .text())
        .contains("whole number");
    assertThat(sandbox.said).hasSize(1);
    assertThat(sandbox.said.get(0)).matches("warning: .*units-1.0.jar cannot be read.*");
  }
}
