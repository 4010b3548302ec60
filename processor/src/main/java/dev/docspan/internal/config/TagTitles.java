package dev.docspan.internal.config;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// The values of `tag`: the title of each block tag that it names. An empty title hides the tag.
public record TagTitles(ImmutableMap<String, String> titles) {
  static final TagTitles NONE = new TagTitles(ImmutableMap.of());

  // javadoc's `-tag` has letters for the tag's places between the name and the title.
  private static final Pattern VALUE =
      Pattern.compile("(?s)@?((?:[\\p{L}\\d._-]|\\\\:)++)(?::([Xaopstcmf]{1,9})(?=:))?(?::(.*))?");
  private static final Set<String> WITHOUT_TITLE =
      Set.of("deprecated", "hidden", "provides", "since", "uses");

  TagTitles with(String value) throws OptionException {
    Matcher parts = VALUE.matcher(value);
    if (!parts.matches()) {
      throw new OptionException(
          "`" + value + "` is not a tag's name, a colon and a title",
          "write `" + Option.TAG.usage() + "`, such as `tag=todo:To do`");
    }
    String name = parts.group(1).replace("\\:", ":");
    if (WITHOUT_TITLE.contains(name)) {
      throw new OptionException(
          "`@" + name + "` is not shown under a title, so `tag` cannot change it",
          "remove `tag=" + value + "`");
    }
    String title =
        Strings.nullToEmpty(parts.group(2)).contains("X")
            ? ""
            : Strings.nullToEmpty(parts.group(3)).strip().replaceFirst(":$", "");
    return new TagTitles(
        ImmutableMap.<String, String>builder()
            .putAll(titles)
            .put(name.equals("exception") ? "throws" : name, title)
            .buildKeepingLast());
  }

  public String of(String tag, String usual) {
    return titles.getOrDefault(tag, usual);
  }

  public boolean hides(String tag) {
    return "".equals(titles.get(tag));
  }
}
