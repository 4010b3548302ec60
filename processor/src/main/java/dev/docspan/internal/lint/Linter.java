package dev.docspan.internal.lint;

import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.model.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// Runs the lints that are switched on, over the declarations whose comments the site shows.
public final class Linter {
  private final Map<String, Check> checks = new LinkedHashMap<>();
  private final LintContext context;
  private final LintLevels levels;
  private final CommentParser parser;

  public Linter(LintLevels levels, LintContext context) {
    this.context = context;
    this.levels = levels;
    this.parser = new CommentParser(false, context.extensions());
    for (Lint lint : Lint.values()) {
      Check check = levels.of(lint) == Level.ALLOW ? null : lint.check();
      if (check != null) {
        checks.put(lint.id(), check);
      }
    }
    for (var lint : context.extensions().lints().entrySet()) {
      if (levels.of(lint.getKey()) != Level.ALLOW) {
        checks.put(lint.getKey(), new ExtensionLint(lint.getValue()));
      }
    }
  }

  /// The names of the lints that run.
  public Set<String> names() {
    return checks.keySet();
  }

  /// The findings in the shown items of one file in source order, each with the item that has it.
  public List<Map.Entry<Symbol, Finding>> check(List<Subject> subjects, String module) {
    List<Map.Entry<Symbol, Finding>> all = new ArrayList<>();
    // The fields of `int a, b;` share one comment, and so its faults.
    Set<String> seen = new HashSet<>();
    checks.values().forEach(check -> check.startFile(context.site().fileCount()));
    for (Subject subject : subjects) {
      if (!subject.suppressed().contains("docspan")) {
        List<Finding> findings = check(subject, module);
        if (!findings.isEmpty() && subject.parsed() != null) {
          // A new linter remembers nothing of this file, and spends no time on suggestions.
          findings =
              new FixTrial(
                      subject, parser, mended -> new Linter(levels, context).check(mended, module))
                  .apply(findings);
        }
        for (Finding finding : findings) {
          if (seen.add(finding.offset() + finding.message())) {
            all.add(Map.entry(subject.item().symbol(), finding));
          }
        }
      }
    }
    all.sort((a, b) -> Integer.compare(a.getValue().offset(), b.getValue().offset()));
    return all;
  }

  private List<Finding> check(Subject subject, String module) {
    List<Finding> findings = new ArrayList<>(0);
    Set<String> suppressed = subject.suppressed();
    for (Map.Entry<String, Check> check : checks.entrySet()) {
      if (suppressed.isEmpty()
          || !(suppressed.contains("docspan:" + check.getKey())
              || (suppressed.contains(Subject.ONLY_LINKS)
                  && !(check.getValue() instanceof BrokenLink)))) {
        Report report = new Report(check.getKey(), context, module, findings);
        check.getValue().checkDeclaration(subject, report);
        if (subject.parsed() != null) {
          check.getValue().checkComment(subject, subject.parsed(), report);
        }
      }
    }
    return findings;
  }
}
