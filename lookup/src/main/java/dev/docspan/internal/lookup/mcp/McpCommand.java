package dev.docspan.internal.lookup.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.lookup.answer.Answer;
import dev.docspan.internal.lookup.answer.Answers;
import dev.docspan.internal.lookup.build.Coordinates;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Workspace;
import dev.docspan.internal.lookup.terminal.SafeText;
import dev.docspan.internal.text.OwnJar;
import io.modelcontextprotocol.json.McpJsonDefaults;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.transport.StdioServerTransportProvider;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

/// The `mcp` command.
public final class McpCommand {
  private static final int USUAL_RESULTS = 20;
  private static final int MOST_RESULTS = 200;

  private final Workspace workspace;
  private final Answers answers;

  private McpCommand(Workspace workspace, Program program) {
    this.workspace = workspace;
    this.answers = new Answers(program);
  }

  /// Answers calls until standard input ends.
  public static void run(Workspace workspace, Program program) throws InterruptedException {
    McpCommand command = new McpCommand(workspace, program);
    Streams streams = new Streams(System.in, System.out);
    // Whatever else prints must not get between the messages.
    System.setOut(System.err);
    var server =
        McpServer.sync(
                new StdioServerTransportProvider(
                    McpJsonDefaults.getMapper(), streams.in, streams.out))
            .serverInfo("docspan", OwnJar.build().replaceFirst(" .*", ""))
            .instructions(Tools.INSTRUCTIONS)
            .capabilities(McpSchema.ServerCapabilities.builder().tools(false).build())
            // One call after another: the transport drops one of two answers that come at once.
            .immediateExecution(true);
    Tools.all().forEach(tool -> server.toolCall(tool, (exchange, call) -> command.call(call)));
    server.build();
    streams.awaitEnd();
  }

  private McpSchema.CallToolResult call(McpSchema.CallToolRequest call) {
    Map<String, Object> arguments = requireNonNullElse(call.arguments(), Map.of());
    String text;
    boolean failed = true;
    try {
      Answer answer = answer(call.name(), arguments);
      text = Pages.of(answer.text(), number(arguments, "page", 1));
      failed = !answer.isFound();
    } catch (IOException | RuntimeException | AssertionError | VirtualMachineError e) {
      text = Answers.messageFor(e);
    }
    return McpSchema.CallToolResult.builder()
        .addTextContent(SafeText.of(text))
        .isError(failed)
        .build();
  }

  private Answer answer(String tool, Map<String, Object> arguments) throws IOException {
    String library = text(arguments, "library");
    Catalogue catalogue =
        library.isBlank() ? workspace.current() : workspace.about(Coordinates.parse(library));
    return switch (tool) {
      case "doc" -> answers.doc(catalogue, text(arguments, "name"));
      case "source" -> answers.source(catalogue, text(arguments, "name"));
      case "uses" -> answers.uses(catalogue, text(arguments, "name"));
      default ->
          answers.search(
              catalogue,
              new Answers.Query(
                  text(arguments, "query"),
                  Boolean.TRUE.equals(arguments.get("words")),
                  Math.max(1, Math.min(number(arguments, "limit", USUAL_RESULTS), MOST_RESULTS)),
                  false,
                  "For more, raise `limit`, or make the query narrower."));
    };
  }

  private static String text(Map<String, Object> arguments, String name) {
    return Objects.toString(arguments.get(name), "");
  }

  private static int number(Map<String, Object> arguments, String name, int usual) {
    return arguments.get(name) instanceof Number number ? number.intValue() : usual;
  }
}
