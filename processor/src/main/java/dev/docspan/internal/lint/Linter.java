package dev.docspan.internal.lint;

import dev.docspan.internal.example.JavaParser;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// Runs the lints that are switched on, over the declarations whose comments the site shows.
public final class Linter {
  private final Map<Lint, Check> checks = new EnumMap<>(Lint.class);
  private final SiteFacts site;
  private final JavaParser parser;

  public Linter(LintLevels levels, SiteFacts site, JavaParser parser) {
    this.parser = parser;
    this.site = site;
    for (Lint lint : Lint.values()) {
      Check check = levels.of(lint) == Level.ALLOW ? null : lint.check();
      if (check != null) {
        checks.put(lint, check);
      }
    }
  }

  /// The findings in one file, in source order.
  public List<Finding> check(List<Subject> subjects, String module) {
    List<Finding> findings = new ArrayList<>();
    for (Subject subject : subjects) {
      if (site.shows(subject.item().symbol(), module)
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
    for (Map.Entry<Lint, Check> check : checks.entrySet()) {
      if (subject.suppressed().isEmpty()
          || !subject.suppressed().contains("docspan:" + check.getKey().id())) {
        Report report = new Report(check.getKey(), site, parser, module, findings);
        check.getValue().checkDeclaration(subject, report);
        if (subject.parsed() != null) {
          check.getValue().checkComment(subject, subject.parsed(), report);
        }
      }
    }
  }
}
