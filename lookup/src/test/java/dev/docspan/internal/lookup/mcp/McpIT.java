package dev.docspan.internal.lookup.mcp;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonParser;
import dev.docspan.internal.lookup.testing.Sandbox;
import dev.docspan.internal.lookup.testing.Shapes;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.ServerParameters;
import io.modelcontextprotocol.client.transport.StdioClientTransport;
import io.modelcontextprotocol.json.McpJsonDefaults;
import io.modelcontextprotocol.spec.McpSchema;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server, with the SDK's own client. */
class McpIT {
  @TempDir Path temp;
  private Sandbox sandbox;

  @BeforeEach
  void start() throws Exception {
    sandbox = new Sandbox(temp);
    Shapes.publish(sandbox.repository);
  }

  private static String call(McpSyncClient client, String tool, Map<String, Object> arguments) {
    McpSchema.CallToolResult result =
        client.callTool(McpSchema.CallToolRequest.builder(tool).arguments(arguments).build());
    return (result.isError() ? "ERROR " : "")
        + ((McpSchema.TextContent) result.content().get(0)).text();
  }

  @Test
  void theToolsAnswerAboutAProjectAsItIsNow() throws Exception {
    Shapes.writeProject(sandbox, "");
    sandbox.edit("app/pom.xml", "2.0", "1.0");
    sandbox.write(
        "app/src/main/java/app/Wide.java",
        IntStream.range(0, 1500)
            .mapToObj(i -> "public void method" + i + "() {}\n")
            .collect(joining("", "package app; public class Wide {\n", "}")));
    List<String> command = Sandbox.docspan("mcp", "--project", temp.resolve("app").toString());
    ServerParameters server =
        ServerParameters.builder(command.get(0))
            .args(command.subList(1, command.size()))
            .env(sandbox.environment)
            .build();
    try (McpSyncClient client =
        McpClient.sync(new StdioClientTransport(server, McpJsonDefaults.getMapper()))
            .initializationTimeout(Duration.ofMinutes(2))
            .requestTimeout(Duration.ofMinutes(2))
            .build()) {
      client.initialize();
      List<McpSchema.Tool> tools = client.listTools().tools();
      assertThat(tools.stream().map(McpSchema.Tool::name))
          .containsExactly("doc", "source", "uses", "search");
      for (McpSchema.Tool tool : tools) {
        assertThat(tool.annotations().readOnlyHint()).isTrue();
        assertThat((Map<?, ?>) tool.inputSchema().get("properties")).containsKey("library");
      }
      assertThat(call(client, "doc", Map.of("name", "Square", "library", "org.example:shapes")))
          .contains("The old square.");
      assertThat(call(client, "doc", Map.of("name", "Square", "library", Shapes.SHAPES)))
          .contains("four equal sides");
      assertThat(call(client, "doc", Map.of("name", "A", "library", "no:such")))
          .startsWith("ERROR there is no jar of no:such");
      assertThat(call(client, "doc", Map.of("name", "Roon")))
          .matches("(?s)ERROR .*Did you mean `app.Room`.*");

      sandbox.edit("app/pom.xml", "1.0", "2.0");
      assertThat(call(client, "uses", Map.of("name", "Square#scale(int)")))
          .contains("Line 7, in `Room#floor`");
      sandbox.edit(Shapes.APP, "the floor", "the plank");
      assertThat(call(client, "source", Map.of("name", "Room#floor")))
          .contains("5    /** Gives the plank. */");
      assertThat(call(client, "search", Map.of("query", "plank", "words", true)))
          .startsWith("- `app.Room#floor`");
      assertThat(call(client, "search", Map.of("query", "method14", "limit", 2)))
          .contains("raise `limit`");

      assertThat(call(client, "doc", Map.of("name", "Wide")))
          .endsWith("with page=2, or ask for one member.]");
      assertThat(call(client, "doc", Map.of("name", "Wide", "page", 3)))
          .containsMatch("(?s)method999.*\\[Page 3 of 3.]");
    }
  }

  @Test
  void itAnswersAllThatWasSentAndEndsWithItsInput() throws Exception {
    String call =
        "{'jsonrpc':'2.0','id':%d,'method':'tools/call','params':{'name':'doc','arguments':{'name':'Square#area'}}}\n";
    Path input =
        sandbox.write(
            "input",
            ("{'jsonrpc':'2.0','id':1,'method':'initialize','params':{'protocolVersion':'2025-06-18','capabilities':{},'clientInfo':{'name':'test','version':'1'}}}\n"
                    + "{'jsonrpc':'2.0','method':'notifications/initialized'}\n"
                    + call.formatted(2)
                    + call.formatted(3))
                .replace('\'', '"'));
    Process process =
        sandbox
            .process("", Sandbox.docspan("mcp", "--library", Shapes.SHAPES))
            .redirectInput(input.toFile())
            .start();
    List<Integer> ids =
        process
            .inputReader(UTF_8)
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject().get("id").getAsInt())
            .toList();
    assertThat(ids).containsExactly(1, 2, 3);
    assertThat(process.waitFor()).isEqualTo(0);
  }
}
