package dev.docspan.internal.lint;

import static java.util.stream.Collectors.joining;

import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Where a check puts its findings.
final class Report {
  private final LintContext context;
  private final String module;
  private final String lint;
  private final Collection<Finding> findings;

  Report(String lint, LintContext context, String module, Collection<Finding> findings) {
    this.module = module;
    this.lint = lint;
    this.context = context;
    this.findings = findings;
  }

  boolean isOwnTag(String name) {
    return context.ownTags().contains(name);
  }

  boolean shows(Item item) {
    return context.site().shows(item.symbol(), module);
  }

  Map<String, Presence> presence(Item item) {
    return context.site().presence(item, module);
  }

  @Nullable String since(Item item) {
    return context.site().since(item, module);
  }

  boolean sharesCommentAcrossVersions(Item item) {
    return context.site().sharesCommentAcrossVersions(item, module);
  }

  Set<String> borrowedTags(Subject subject) {
    return subject.parsed() == null
        ? Set.of()
        : context.site().borrowedTags(subject.item(), subject.parsed().comment(), module);
  }

  PageFacts.@Nullable DeadLink check(Item item, String url) {
    return context.pages().check(item.symbol(), module, url);
  }

  /// Whether a link leads to no docs.
  boolean hides(Resolution.Found found) {
    return context.site().hides(context.site().withDocs(found.target(), found.namesakes()));
  }

  @Nullable CompileError syntaxError(String source) {
    return context.parser().firstError(source);
  }

  boolean overrides(MethodItem method) {
    return context.site().overrides(method, module);
  }

  List<EmptyInheritance> emptyInheritances(Item item, Comment comment) {
    return context.site().emptyInheritances(item, comment, module);
  }

  void add(int offset, String fault, String... help) {
    add(offset, fault, List.of(help));
  }

  void add(int offset, String fault, List<String> help) {
    findings.add(new Finding(lint, offset, fault, List.copyOf(help)));
  }

  /// The line of help that offers a [Replacement].
  static String replace(String old, String replacement) {
    return new Replacement(old, replacement).help();
  }

  /// The line that offers `meant` for `written`, which is a guess unless it is a plain slip.
  static String respell(String written, String meant, Iterable<String> candidates) {
    Replacement replacement = new Replacement(written, meant);
    return Spelling.isSlip(written, meant, candidates) ? replacement.help() : replacement.guess();
  }

  static String quote(String text) {
    return text.contains("`") ? "\"" + text + "\"" : "`" + text + "`";
  }

  /// An item for a message, such as "method `List.add`".
  static String describe(Entity entity) {
    String name =
        entity.kind() == ItemKind.TYPE_PARAMETER
            ? entity.name()
            : entity.target().symbol().displayName();
    return entity.kind().noun() + " `" + name + "`";
  }

  /// A method's parameters as a reference writes them, by their simple or their qualified names.
  static String parameterList(Entity method, boolean qualified) {
    return method.parameters().stream()
        .map(type -> type.spelled(qualified))
        .collect(joining(", ", "(", ")"));
  }

  static String describe(Item item) {
    return item.kind().noun() + " `" + item.symbol().displayName() + "`";
  }
}
