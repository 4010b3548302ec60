package dev.docspan.internal.config;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A value of `group`: a heading on the overview, and the packages or modules below it.
public record Group(String title, ImmutableList<PackagePattern> patterns) {
  static Group parse(String value) throws OptionException {
    int colon = value.lastIndexOf(':');
    String title = value.substring(0, Math.max(0, colon)).strip();
    ImmutableList.Builder<PackagePattern> patterns = ImmutableList.builder();
    for (String pattern :
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .split(title.isEmpty() ? "" : value.substring(colon + 1))) {
      patterns.add(PackagePattern.parse(pattern, "group=" + title + ":"));
    }
    Group group = new Group(title, patterns.build());
    if (group.patterns.isEmpty()) {
      throw new OptionException(
          "`" + value + "` is not a title, a colon and patterns",
          "write `" + Option.GROUP.usage() + "`, such as `group=Core:com.acme.core,com.acme.io`");
    }
    return group;
  }

  /// Whether a pattern is this one name with a closing dot.
  public static boolean namesExactly(List<Group> groups, String name) {
    return groups.stream()
        .flatMap(group -> group.patterns.stream())
        .anyMatch(pattern -> pattern.toString().equals(name + "."));
  }

  /// The title of the group whose longest pattern matches; null if none matches.
  public static @Nullable String titleOf(List<Group> groups, String name) {
    String title = null;
    int longest = 0;
    for (Group group : groups) {
      for (PackagePattern pattern : group.patterns) {
        if (pattern.toString().length() > longest && pattern.matches(name)) {
          longest = pattern.toString().length();
          title = group.title;
        }
      }
    }
    return title;
  }
}
