package dev.docspan.internal.lint;

import dev.docspan.internal.extension.Extensions;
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

  public Linter(LintLevels levels, Extensions extensions, LintContext context) {
    this.context = context;
    for (Lint lint : Lint.values()) {
      Check check = levels.of(lint) == Level.ALLOW ? null : lint.check();
      if (check != null) {
        checks.put(lint.id(), check);
      }
    }
    for (var lint : extensions.lints().entrySet()) {
      if (levels.of(lint.getKey()) != Level.ALLOW) {
        checks.put(lint.getKey(), new ExtensionLint(lint.getValue()));
      }
    }
  }

  /// The findings in one file, in source order.
  public List<Finding> check(List<Subject> subjects, String module) {
    List<Finding> findings = new ArrayList<>();
    for (Subject subject : subjects) {
      if (context.site().shows(subject.item().symbol(), module)
          && !subject.suppressed().contains("docspan")) {
        check(subject, module, findings);
      }
    }
    // The fields of `int a, b;` share one comment, and so its faults.
    Set<String> seen = new HashSet<>();
    findings.removeIf(finding -> !seen.add(finding.offset() + finding.message()));
    findings.sort((a, b) -> Integer.compare(a.offset(), b.offset()));
    return findings;
  }

  private void check(Subject subject, String module, List<Finding> findings) {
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
  }
}
