package dev.docspan.internal.lint;

import dev.docspan.internal.example.JavaParser;
import dev.docspan.internal.extension.Extensions;
import java.util.Set;

/// What a lint can consult beyond the item that it checks: the site, its pages and a parser.
///
/// @param ownTags the block tags that the `tag` option names
public record LintContext(
    SiteFacts site,
    PageFacts pages,
    JavaParser parser,
    Set<String> ownTags,
    Extensions extensions) {}
