package dev.docspan.internal.documents;

import static com.google.common.truth.Truth.assertThat;

/** Reads any text as a guide's front matter. */
public final class GuideFuzz {
  private GuideFuzz() {}

  public static void read(String yaml) {
    for (String text : new String[] {yaml, "---\n" + yaml + "\n---\n"}) {
      FrontMatter matter = new FrontMatter(text);
      assertThat(matter.end).isAtMost(text.length());
      matter.flaws.forEach(flaw -> assertThat(flaw.range().end()).isAtMost(text.length()));
      matter.imports.values().forEach(offset -> assertThat(offset).isAtMost(text.length()));
    }
  }
}
