package dev.docspan.internal.export;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.render.Html;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// [Html] read back as a tree. That is simple, as DocSpan writes every tag in one way.
///
/// @param name empty for text
record Markup(String name, Map<String, String> attributes, String text, List<Markup> children) {
  private static final Pattern TAG =
      Pattern.compile("<(/?)(\\w+)((?: [\\w-]+(?:=\"[^\"]*+\")?)*+)>");
  private static final Pattern ATTRIBUTE = Pattern.compile(" ([\\w-]+)(?:=\"([^\"]*)\")?");

  static Markup of(Html html) {
    Deque<Markup> open =
        new ArrayDeque<>(List.of(new Markup("div", Map.of(), "", new ArrayList<>())));
    String markup = html.markup();
    int copied = 0;
    for (Matcher tag = TAG.matcher(markup); tag.find(); copied = tag.end()) {
      open.getFirst().addText(markup.substring(copied, tag.start()));
      if (!tag.group(1).isEmpty()) {
        open.pop();
        continue;
      }
      Markup element = new Markup(tag.group(2), new HashMap<>(), "", new ArrayList<>());
      for (Matcher attribute = ATTRIBUTE.matcher(tag.group(3)); attribute.find(); ) {
        element.attributes.put(
            attribute.group(1), Entities.decodeAll(requireNonNullElse(attribute.group(2), "")));
      }
      open.getFirst().children.add(element);
      if (!HtmlVocabulary.isVoid(element.name) && !element.name.equals("input")) {
        open.push(element);
      }
    }
    open.getFirst().addText(markup.substring(copied));
    return open.getLast();
  }

  private void addText(String escaped) {
    if (!escaped.isEmpty()) {
      children.add(new Markup("", Map.of(), Entities.decodeAll(escaped), List.of()));
    }
  }

  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  String allText() {
    return name.isEmpty() ? text : children.stream().map(Markup::allText).collect(joining());
  }
}
