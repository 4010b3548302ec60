package dev.docspan.internal.lint;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.Disambiguator;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.ReferenceSyntax;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.link.Resolver;
import dev.docspan.internal.link.Word;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// `broken-link`: a reference that names nothing.
final class BrokenLink implements Check {
  private static final int MOST_OVERLOADS = 8;
  // Two or more words in lower case, which by custom are a package's name.
  private static final Pattern PACKAGE =
      Pattern.compile("[a-z][a-z0-9_]*+(?:\\.[a-z][a-z0-9_]*+(?![\\w(]))+");

  // Finding a near name means comparing with all names. Each file has its share of these
  // comparisons, which keeps that from costing the square of a project's size.
  private static final int COMPARISONS = 100_000_000;

  private int comparisonsLeft;
  // For the comment at hand: the whole link, brackets included, that each reference stands in.
  private final Map<Reference, Range> linkRanges = new HashMap<>();

  @Override
  public void startFile(int filesOfSite) {
    comparisonsLeft = Math.min(3_000_000, COMPARISONS / filesOfSite);
  }

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    if (subject.item().symbol() instanceof DocumentSymbol guide && guide.isGuide()) {
      BrokenUrl.report(subject, parsed, report);
    }
    linkRanges.clear();
    if (parsed.markdown() && parsed.comment().links().size() < subject.resolutions().size()) {
      parsed
          .comment()
          .forEachNode(
              node -> {
                if (node instanceof Node.Link link) {
                  linkRanges.put(link.reference(), link.range());
                }
              });
    }
    for (Map.Entry<Reference, Resolution> entry : subject.resolutions().entrySet()) {
      Reference reference = entry.getKey();
      // The type of a `@serialField` may be a primitive.
      boolean primitive =
          reference.form() == Reference.Form.TYPE
              && JavaLexer.isKeyword(reference.text().replace("[]", ""))
              && parsed.comment().tags("serialField").stream()
                  .anyMatch(tag -> reference.equals(tag.reference()));
      if (!primitive
          && !(entry.getValue() instanceof Resolution.Found)
          && !(reference.form() == Reference.Form.DESTINATION
              && ReferenceSyntax.mayBeUrl(reference.text()))) {
        new Diagnosis(subject, parsed, reference, report).explain(entry.getValue());
      }
    }
  }

  /// The message for one broken reference. A replacement is offered only if it resolves.
  private final class Diagnosis {
    private final Subject subject;
    private final ParsedComment parsed;
    private final Reference reference;
    private final String text;
    private final Resolver resolver;
    private final Report report;
    private final List<String> help = new ArrayList<>();

    // Whether the next offer is only a guess.
    private boolean guessing;

    Diagnosis(Subject subject, ParsedComment parsed, Reference reference, Report report) {
      this.subject = subject;
      this.parsed = parsed;
      this.reference = reference;
      this.text = reference.text();
      this.resolver = subject.resolver();
      this.report = report;
    }

    void explain(Resolution failure) {
      if (failure instanceof Resolution.Malformed malformed) {
        malformed(malformed);
      } else if (failure instanceof Resolution.UnknownName unknown) {
        unknownName(unknown.name(), unknown.container());
      } else if (failure instanceof Resolution.UnknownModule unknown) {
        offer(
            new Word(
                text.substring(unknown.name().offset(), unknown.name().end() + 1),
                unknown.name().offset()),
            "",
            "leave out the module");
        add(
            unknown.name().offset(),
            "there is no module `" + unknown.name().text() + "`",
            "check the spelling; a module that yours does not require needs `--add-modules`");
      } else if (failure instanceof Resolution.NoSuchMember missing) {
        noSuchMember(missing.owner(), missing.name());
      } else if (failure instanceof Resolution.NoSuchOverload missing) {
        noSuchOverload(missing.overloads(), missing.parameters());
      } else if (failure instanceof Resolution.WrongKind wrong) {
        String written = wrong.written().prefix();
        offer(new Word(written, 0), Disambiguator.of(wrong.entity().kind()).prefix(), "");
        add(
            0,
            "`"
                + text.substring(written.length())
                + "` is "
                + wrong.entity().kind().withArticle()
                + ", which `"
                + written
                + "` does not name",
            "leave out the prefix");
      } else if (failure instanceof Resolution.NoMembers dead) {
        offerWhole(
            text.substring(0, Math.max(0, dead.name().offset() - 1)),
            "if you mean the " + dead.entity().kind().noun());
        add(
            dead.name().offset(),
            Report.describe(dead.entity())
                + " cannot have members, so `"
                + dead.name().text()
                + "` names nothing",
            "name the type that declares `" + dead.name().text() + "`");
      } else if (failure instanceof Resolution.Unsuitable unsuitable) {
        add(
            0,
            Report.describe(unsuitable.entity()) + " is not " + unsuitable.needed(),
            "this tag must name " + unsuitable.needed());
      }
    }

    private void malformed(Resolution.Malformed failure) {
      String prefix = text.substring(0, text.indexOf('@') + 1);
      String meant = failure.offset() == 0 ? Resolver.nearestPrefix(prefix) : null;
      if (meant != null) {
        offer(new Word(prefix, 0), meant, "");
      }
      String head = text.substring(0, Math.min(failure.offset(), text.length()));
      String tail = text.substring(Math.min(failure.offset() + 1, text.length()));
      String unwrapped = text.replaceFirst("(?s)^\\{@\\w+\\s+(.*)}$", "$1");
      for (String guess :
          List.of(
              head + "#" + tail,
              text.replace("::", "#"),
              text + ")",
              unwrapped,
              head + tail,
              head,
              text.replaceFirst("[#.]+$", ""))) {
        if (help.isEmpty()) {
          guessing = guess.equals(head) && tail.chars().anyMatch(Character::isLetterOrDigit);
          offerWhole(guess, "");
        }
      }
      add(
          Math.min(failure.offset(), text.length() - 1),
          Report.quote(text) + " is not a reference: expected " + failure.expected(),
          text.contains("://")
              ? "link to a URL with <a href=\"…\">"
              : "a reference looks like `Type`, `Type#member` or `Type#method(int, String)`");
    }

    private void unknownName(Word name, @Nullable Entity container) {
      String word = name.text();
      Matcher qualifier = PACKAGE.matcher(text).region(text.indexOf('@') + 1, text.length());
      if (JavaLexer.isKeyword(word)) {
        add(
            name.offset(),
            "`" + word + "` is a keyword, and has no docs to link to",
            "set it as code");
        return;
      } else if (qualifier.lookingAt() && name.offset() < qualifier.end()) {
        unknownPackage(new Word(qualifier.group(), qualifier.start()), name);
        return;
      }
      if (container == null
          && subject.item() instanceof MethodItem method
          && method.parameters().stream().anyMatch(parameter -> parameter.name().equals(text))) {
        help.add("`" + word + "` is a parameter, which cannot be linked to; set it as code");
      } else {
        List<String> candidates = resolver.scope().typesCalled(word);
        for (String qualified : candidates) {
          Word written = container == null ? name : new Word(text.substring(0, name.end()), 0);
          // The JDK's other modules have many a `Node` and `Color`.
          guessing =
              candidates.size() == 1
                  && resolver.scope().publicTypesCalled(word).stream()
                      .noneMatch(
                          type -> qualified.equals(type.target().packageName() + "." + word));
          if (help.size() < 6 && offer(written, qualified, "") && container == null) {
            help.add(
                subject.item().symbol() instanceof DocumentSymbol guide && guide.isGuide()
                    ? "or add `" + qualified + "` to `imports:` in the front matter"
                    : "or add `import " + qualified + ";`");
          }
        }
        if (help.isEmpty()) {
          offerNearest(
              name,
              () ->
                  container == null
                      ? resolver.namesInScope()
                      : resolver.scope().typeNamesIn(container.name()));
        }
      }
      boolean plain =
          text.codePoints()
              .allMatch(c -> c == '.' || c == '/' || Character.isJavaIdentifierPart(c));
      if (reference.form() == Reference.Form.BRACKETS && container == null && plain) {
        offerEscape();
      }
      add(
          name.offset(),
          container == null
              ? "`"
                  + word
                  + (resolver.isImportedTwice(word)
                      ? "` is imported from more than one place"
                      : "` is not in scope")
              : Report.describe(container) + " has no `" + word + "`",
          container == null
              ? "check the spelling, or import or qualify the name"
              : "check the spelling; a link can name only what is on this compile's class path");
    }

    private void unknownPackage(Word written, Word firstUnknown) {
      offerNearest(written, resolver.scope()::packageNames);
      if (reference.form() == Reference.Form.BRACKETS && text.equals(written.text())) {
        offerEscape();
      }
      add(
          firstUnknown.offset(),
          "there is no package `" + written.text() + "`",
          "check the spelling; a link can name only what is on this compile's class path");
    }

    private void offerEscape() {
      String written = parsed.written(linkRanges.getOrDefault(reference, reference.range()));
      if (!written.contains("`") && !written.contains("\n")) {
        help.add(
            "if this is not a link, "
                + Report.replace(written, written.replace("[", "\\[").replace("]", "\\]")));
      }
    }

    private void noSuchMember(Entity owner, Word name) {
      Word withHash = new Word(text.substring(name.offset() - 1, name.end()), name.offset() - 1);
      boolean nested = offer(withHash, "." + name.text(), "it is a nested type");
      boolean field =
          !nested
              && text.endsWith("()")
              && offerWhole(text.substring(0, text.length() - 2), "it is not a method");
      boolean ofObject =
          owner.kind().isInterface()
              && !nested
              && !field
              && offerWhole(
                  "Object#" + text.substring(name.offset()),
                  "javadoc does not look in `Object` for an interface");
      if (!nested && !field && !ofObject) {
        offerNearest(name, () -> owner.memberNames());
      }
      boolean last = text.startsWith("(", name.end());
      String what = nested ? "field or method" : last ? "method" : "member";
      add(
          name.offset(),
          Report.describe(owner) + " has no " + what + " `" + name.text() + "`",
          owner.target().packageName().startsWith("java.")
              ? "check the spelling; it may also be newer than the JDK that this is compiled against"
              : "check the spelling, or name the type that declares it");
    }

    private void noSuchOverload(List<Entity> overloads, Word written) {
      Map<String, Entity> lists = new LinkedHashMap<>();
      overloads.forEach(
          overload -> lists.putIfAbsent(Report.parameterList(overload, false), overload));
      List<String> nearestFirst =
          lists.keySet().stream()
              .sorted(Comparator.comparingInt(list -> Spelling.distance(list, written.text())))
              .limit(MOST_OVERLOADS)
              .toList();
      Entity first = overloads.get(0);
      String name =
          first.kind() == ItemKind.CONSTRUCTOR
              ? requireNonNull(first.enclosing()).name()
              : first.name();
      help.add(
          (lists.size() == 1 ? "there is only " : "the overloads are ")
              + lists.keySet().stream()
                  .filter(nearestFirst::contains)
                  .map(list -> "`" + name + declared(requireNonNull(lists.get(list))) + "`")
                  .collect(joining(", "))
              + (lists.size() > MOST_OVERLOADS
                  ? " and " + (lists.size() - MOST_OVERLOADS) + " more"
                  : ""));
      Entity nearest = requireNonNull(lists.get(nearestFirst.get(0)));
      guessing =
          lists.size() > 1
              || nearest.parameters().size()
                  != Splitter.onPattern("[(),]")
                      .omitEmptyStrings()
                      .trimResults()
                      .splitToList(written.text())
                      .size();
      if (!offer(written, Report.parameterList(nearest, false), "")) {
        offer(written, Report.parameterList(nearest, true), "");
      }
      add(
          written.offset(),
          Report.describe(first) + " has no overload `" + written.text() + "`",
          "");
    }

    /// The parameters as the docs show them, with type variables by their names.
    private static String declared(Entity method) {
      return method.parameters().stream()
          .map(type -> type.name() + "[]".repeat(type.dimensions()))
          .collect(joining(", ", "(", ")"));
    }

    private void offerNearest(Word name, Supplier<Collection<String>> candidates) {
      List<String> left = new ArrayList<>(comparisonsLeft > 0 ? candidates.get() : List.of());
      comparisonsLeft -= left.size();
      String nearest = Spelling.nearest(name.text(), left);
      String meant = nearest;
      for (int tries = 0; meant != null && tries < 3; tries++) {
        guessing = !Spelling.isSlip(name.text(), meant, left);
        if (offer(name, meant, "")) {
          return;
        }
        left.removeAll(List.of(meant));
        meant = Spelling.nearest(name.text(), left);
      }
      if (nearest != null && text.length() > name.text().length()) {
        help.add("the nearest name is `" + nearest + "`");
      }
    }

    private boolean offerWhole(String replacement, String why) {
      return offer(new Word(text, 0), replacement, why);
    }

    private boolean offer(Word part, String replacement, String why) {
      String mended = text.substring(0, part.offset()) + replacement + text.substring(part.end());
      if (resolver.find(mended, reference.form()) == null) {
        return false;
      }
      // A removal is easier to read as a change of the whole reference.
      boolean whole = replacement.isEmpty();
      Replacement offer =
          new Replacement(
              escaped(whole ? text : part.text()), escaped(whole ? mended : replacement));
      help.add(guessing ? offer.guess() : (why.isEmpty() ? "" : why + ": ") + offer.help());
      return true;
    }

    private String escaped(String part) {
      boolean bare =
          reference.form() == Reference.Form.BRACKETS
              && !parsed
                  .text()
                  .text()
                  .startsWith("`", parsed.text().indexOf(reference.range().end()));
      return bare ? part.replace("[]", "\\[\\]") : part;
    }

    /// Reports the fault at `offset` in the reference; `advice` is for when nothing better is
    /// known.
    private void add(int offset, String fault, String advice) {
      boolean literal = parsed.written(reference.range()).startsWith(text.substring(0, offset));
      int start = reference.range().start();
      report.add(
          literal ? parsed.text().start(parsed.text().indexOf(start) + offset) : start,
          fault,
          help.isEmpty() ? List.of(advice) : help);
    }
  }
}
