package dev.docspan.spi;

/// Adds tags, blocks or lints. DocSpan finds it with [java.util.ServiceLoader], so name the class
/// in the jar's `META-INF/services/dev.docspan.spi.Extension`.
///
/// ```java
/// Extension shouting = registry -> registry.inlineTag("shout", tag -> "<b>" +
/// Tag.escape(tag.text()) + "</b>");
/// ```
///
/// Each compile makes one instance, and calls it and its handlers on one thread. Whatever they
/// throw becomes one warning that names the extension.
public interface Extension {
  /// Says what this extension adds.
  void register(Registry registry);
}
