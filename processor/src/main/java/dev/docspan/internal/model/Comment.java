package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// A doc comment, the same tree for both syntaxes.
///
/// @param body the main description
/// @param footnotes each with its label as the argument
public record Comment(
    Range range,
    ImmutableList<Node> body,
    ImmutableList<BlockTag> tags,
    ImmutableList<BlockTag> footnotes,
    Links resolved) {
  /// What the names in a comment mean, which depends on the other files.
  ///
  /// @param references what each reference resolved to; a broken one has no entry
  /// @param names those in each of the [#javaBlocks()]; empty if they are not known
  public record Links(
      ImmutableMap<Reference, Referent> references, ImmutableList<ImmutableList<Name>> names) {
    public static final Links NONE = new Links(ImmutableMap.of(), ImmutableList.of());
  }

  /// A name that is a link, with its range in the text of its block of Java, or of its file.
  public record Name(Range range, Target target) {}

  /// A comment in which nothing is resolved yet.
  public Comment(
      Range range,
      ImmutableList<Node> body,
      ImmutableList<BlockTag> tags,
      ImmutableList<BlockTag> footnotes) {
    this(range, body, tags, footnotes, Links.NONE);
  }

  public ImmutableMap<Reference, Referent> links() {
    return resolved.references;
  }

  public List<Node.CodeBlock> javaBlocks() {
    List<Node.CodeBlock> blocks = new ArrayList<>(0);
    forEachNode(
        node -> {
          if (node instanceof Node.CodeBlock block && block.language().equals("java")) {
            blocks.add(block);
          }
        });
    return blocks;
  }

  public List<Name> namesIn(Node.CodeBlock block) {
    int index = resolved.names.isEmpty() ? -1 : javaBlocks().indexOf(block);
    return index < 0 ? List.of() : resolved.names.get(index);
  }

  public Comment with(Links links) {
    return new Comment(range, body, tags, footnotes, links);
  }

  public List<BlockTag> tags(String name) {
    List<BlockTag> found = new ArrayList<>();
    for (BlockTag tag : tags) {
      if (tag.name().equals(name)) {
        found.add(tag);
      }
    }
    return found;
  }

  public @Nullable BlockTag tag(String name) {
    return Iterables.getFirst(tags(name), null);
  }

  /// Visits every node of the body, the tags and the footnotes, parents first.
  public void forEachNode(Consumer<Node> visitor) {
    Node.walk(body, visitor);
    for (BlockTag tag : tags) {
      Node.walk(tag.content(), visitor);
    }
    for (BlockTag footnote : footnotes) {
      Node.walk(footnote.content(), visitor);
    }
  }

  /// The names of its block tags, and of the inline tags that define a term.
  public Set<String> tagNames() {
    Set<String> names = new HashSet<>();
    tags.forEach(tag -> names.add(tag.name()));
    forEachNode(
        node -> {
          if (node instanceof Node.Tag tag && tag.kind() == Node.TagKind.INDEX) {
            names.add("index");
          } else if (node instanceof Node.Tag tag && tag.kind() == Node.TagKind.SYSTEM_PROPERTY) {
            names.add("systemProperty");
          }
        });
    return names;
  }

  /// The URL of each link and image, and where that is written.
  public List<Map.Entry<Range, String>> urls() {
    List<Map.Entry<Range, String>> urls = new ArrayList<>();
    forEachNode(
        node -> {
          // A link whose destination is no name is a URL.
          Node shown =
              node instanceof Node.Link link
                      && !links().containsKey(link.reference())
                      && !link.fallback().isEmpty()
                      && link.children().equals(link.fallback().get(0).children())
                  ? link.fallback().get(0)
                  : node;
          String url =
              shown instanceof Node.Element element
                  ? element.attributes().get(element.name().equals("img") ? "src" : "href")
                  : null;
          if (url != null) {
            urls.add(Map.entry(node.range(), url.strip()));
          }
        });
    return urls;
  }

  /// Every reference in the comment, once.
  public Set<Reference> references() {
    Set<Reference> found = new LinkedHashSet<>();
    forEachNode(
        node -> {
          if (node instanceof Node.Link link) {
            found.add(link.reference());
          } else if (node instanceof Node.Tag tag && tag.reference() != null) {
            found.add(tag.reference());
          } else if (node instanceof Node.CodeBlock block) {
            for (Node.Mark mark : block.marks()) {
              if (mark.reference() != null) {
                found.add(mark.reference());
              }
            }
          }
        });
    for (BlockTag tag : tags) {
      if (tag.reference() != null) {
        found.add(tag.reference());
      }
    }
    return found;
  }
}
