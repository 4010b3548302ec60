package dev.docspan.internal.lint;

import dev.docspan.internal.example.JavaParser;

/// What lints may ask besides their subject.
public record LintContext(SiteFacts site, PageFacts pages, JavaParser parser) {}
