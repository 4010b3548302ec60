package dev.docspan.internal.index;

import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.text.Versions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// An item with its comment, and the context that the comment's links and URLs are resolved in.
///
/// @param type the item itself if it is a type, the type that declares it if it is a member
/// @param page the page that its relative URLs start from
public record DocumentedItem(
    Item item, @Nullable Comment comment, @Nullable TypeEntry type, String module, String page) {
  public static DocumentedItem of(TypeEntry type) {
    return new DocumentedItem(
        type.item(), type.comment(type.symbol()), type, type.target().module(), type.page());
  }

  public static DocumentedItem of(Member member) {
    return new DocumentedItem(
        member.owner().asWritten(member.item()),
        member.comment(),
        member.owner(),
        member.owner().target().module(),
        member.owner().page());
  }

  /// The module, package or document that a file declares as its only item.
  public static DocumentedItem of(FileModel file, String page) {
    Item item = file.items().get(0);
    return new DocumentedItem(
        item, file.comments().get(item.symbol()), null, file.file().module(), page);
  }

  public Target target() {
    return type == null
        ? new Target(item.symbol(), module, null)
        : item instanceof MemberItem member ? type.target(member) : type.target();
  }

  public List<BlockTag> tags(String name) {
    return comment == null ? List.of() : comment.tags(name);
  }

  /// The versions that its `@since` tags name.
  public List<String> versions() {
    return tags("since").stream()
        .flatMap(tag -> Versions.numbersIn(Node.words(tag.content(), Reference::text)).stream())
        .toList();
  }

  public boolean isDeprecated() {
    return item.declaration().deprecation() != null
        || (comment != null && comment.tag("deprecated") != null);
  }
}
