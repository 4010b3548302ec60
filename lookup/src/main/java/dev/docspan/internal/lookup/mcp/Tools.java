package dev.docspan.internal.lookup.mcp;

import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/// The server's tools, as a model gets to read them.
final class Tools {
  static final String INSTRUCTIONS =
      "Exact docs and source of Java code: the project in the working folder, its dependencies at"
          + " the versions that its build uses, the JDK, and any library of a Maven repository. Use"
          + " these tools instead of guessing a signature, unpacking a jar or searching the web.";

  private static final Map<String, Object> NAME =
      property(
          "string",
          "A type, a member or a package, with as much of its name as you know: `ImmutableList`,"
              + " `java.util.List`, `List#add`, `List#add(int, E)`, `new ArrayList`, `java.time`.");

  private static final Map<String, Object> LIBRARY =
      property(
          "string",
          "Leave this out for the project, its dependencies and the JDK. For any other library, give"
              + " its Maven coordinates as GROUP:NAME or GROUP:NAME:VERSION. Without a version it is"
              + " the one that the project uses, or else the latest release.");

  private static final Map<String, Object> PAGE =
      property("integer", "Which page of a long answer to give. The first is 1.");

  private Tools() {}

  static List<McpSchema.Tool> all() {
    return List.of(
        tool(
            "doc",
            "Read Java docs",
            "Gives the exact signature and the doc comment of a Java type, method, field or package"
                + " whose name you know, and the library and version that it is from. For a type it"
                + " lists every member, and for a method every overload. Use it before you call an"
                + " API. If you do not know the name, use `search`.",
            "name",
            Map.of("name", NAME)),
        tool(
            "search",
            "Search Java APIs",
            "Finds Java types and members when you do not know the exact name: by a part of the"
                + " name, by parameter and result types, or by the words of their doc comments. Pass"
                + " a result's name to `doc`, `source` or `uses`.",
            "query",
            Map.of(
                "query",
                property(
                    "string",
                    "A name or a part of one (`copyOf`, `ImmutableLi`, `method: split`), or types"
                        + " (`Path -> String`, `List<T>, int -> T`, `-> Duration`). With `words`,"
                        + " words that the comment has."),
                "words",
                property(
                    "boolean", "Searches the text of the doc comments instead of names and types."),
                "limit",
                property("integer", "The most results; 20 by default."))),
        tool(
            "source",
            "Read Java source",
            "Gives the source code of a Java method, field or type with line numbers, also from a"
                + " dependency or the JDK. Use it when the docs do not say how something behaves."
                + " Ask for one member if you can, as a whole type is long.",
            "name",
            Map.of("name", NAME)),
        tool(
            "uses",
            "Find Java callers",
            "Lists the lines that call a Java method, or use a field or a type, in the project and in"
                + " the library that declares it. The compiler has resolved each one, so overloads"
                + " and namesakes are told apart. Use it for real examples, and before you change or"
                + " remove something.",
            "name",
            Map.of("name", NAME)));
  }

  private static McpSchema.Tool tool(
      String name, String title, String description, String required, Map<String, Object> own) {
    Map<String, Object> properties = new TreeMap<>(own);
    properties.put("library", LIBRARY);
    properties.put("page", PAGE);
    return McpSchema.Tool.builder(
            name,
            new TreeMap<>(
                Map.of("type", "object", "properties", properties, "required", List.of(required))))
        .title(title)
        .description(description)
        .annotations(
            McpSchema.ToolAnnotations.builder()
                .readOnlyHint(true)
                .destructiveHint(false)
                .idempotentHint(true)
                .build())
        .build();
  }

  private static Map<String, Object> property(String type, String description) {
    return new TreeMap<>(Map.of("type", type, "description", description));
  }
}
