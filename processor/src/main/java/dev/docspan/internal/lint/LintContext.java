package dev.docspan.internal.lint;

import dev.docspan.internal.example.JavaParser;

/// What a lint can consult beyond the item that it checks: the site, its pages and a parser.
public record LintContext(SiteFacts site, PageFacts pages, JavaParser parser) {}
