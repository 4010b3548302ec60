package dev.docspan.internal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.external.AnchorStyle;
import dev.docspan.internal.options.OptionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/// The `check-urls` command.
final class CheckUrlsCommand {
  // javadoc's frames and the parts of its index document nothing, and the search takes their place.
  private static final Pattern NAVIGATION = Pattern.compile("(?s).*-frame\\.html|index-files/.*");

  private final Console console;
  private final @Nullable LossReasons reasons;
  private int pages;
  private int anchors;
  private int lostPages;
  private int lostAnchors;

  private CheckUrlsCommand(Console console, @Nullable LossReasons reasons) {
    this.console = console;
    this.reasons = reasons;
  }

  static CommandSpec spec() {
    return Commands.command(
        "Lists the pages and member anchors of a javadoc jar or folder that lead nowhere in a site.",
        "OLD",
        "SITE");
  }

  static int run(Path old, Path site, Console console) throws IOException, OptionException {
    try (PublishedPages before = new PublishedPages(old);
        PublishedPages now = new PublishedPages(site)) {
      // A build plugin has the right jar, and a module without Java sources publishes an empty one.
      if (before.paths().isEmpty() && console.report() == null) {
        throw new IOException(
            old
                + " has no page, so there is nothing to check; name a javadoc jar or the top folder of a site");
      }
      return new CheckUrlsCommand(
              console, Core.hasStore(site) ? new LossReasons(StoredSite.indexOf(site)) : null)
          .check(before, now);
    }
  }

  private int check(PublishedPages before, PublishedPages now) throws IOException {
    int navigation = 0;
    for (String path : before.paths()) {
      String page = now.reached(path);
      if (page == null && NAVIGATION.matcher(path).matches()) {
        navigation++;
        continue;
      }
      pages++;
      String type = PublishedPages.typeOf(path);
      if (page == null) {
        lostPages++;
        report(path, reasons == null ? null : reasons.ofPage(path));
      } else if (type != null) {
        Set<String> ids =
            now.ids(page).stream()
                .map(id -> AnchorStyle.plain(id, type))
                .collect(Collectors.toSet());
        // A site that DocSpan made may have forwarded this page too.
        for (String anchor : before.memberAnchors(requireNonNullElse(before.reached(path), path))) {
          anchors++;
          if (!ids.contains(AnchorStyle.plain(anchor, type))) {
            lostAnchors++;
            report(path + "#" + anchor, reasons == null ? null : reasons.ofAnchor(page, anchor));
          }
        }
      }
    }
    if (navigation > 0) {
      console.print(
          Report.Level.NOTE,
          "note: javadoc's frames and index-files/ have no counterpart, and are not counted ("
              + navigation
              + " here)");
    }
    boolean whole = lostPages + lostAnchors == 0;
    console.print(
        whole ? Report.Level.NOTE : Report.Level.ERROR,
        "Lost "
            + lostPages
            + " of "
            + pages
            + " pages, and "
            + lostAnchors
            + " of "
            + anchors
            + " member anchors"
            + (lostPages > 0 ? " on the others" : ""));
    return whole ? Commands.FINE : Commands.FINDINGS;
  }

  private void report(String url, @Nullable String reason) {
    console.print(
        Report.Level.WARNING,
        (url + (reason == null ? "" : ": " + reason)).replaceAll("\\p{Cc}", " "));
  }
}
