package dev.docspan.internal.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.text.OwnJar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// The JDK's methods that have no entry in its docs. Since Java 10, an override that adds nothing
/// to its contract is only listed among the inherited methods.
///
/// Class files do not show that, so `jdk-overrides.txt` lists them; the test `JdkOverridesTest`
/// says how it is made.
public final class JdkOverrides {
  /// The releases that the list knows. It takes any other for the last one before it.
  public static final ImmutableList<Integer> RELEASES = ImmutableList.of(11, 17, 21, 25);

  // Each line has a type's page, and then for each method a tab, its anchor, the page and any other
  // anchor of the entry that stands for it, and the releases.
  private static final Supplier<Map<String, String>> LINES = Suppliers.memoize(JdkOverrides::read);

  private JdkOverrides() {}

  private static Map<String, String> read() {
    Map<String, String> lines = new HashMap<>();
    new String(OwnJar.resource("/dev/docspan/internal/external/jdk-overrides.txt"), UTF_8)
        .lines()
        .forEach(line -> lines.put(line.substring(0, line.indexOf('\t')) + ".html", line));
    return lines;
  }

  /// The overridden method whose entry stands for this one; null if it has its own.
  static @Nullable Target entryFor(Target method, int release) {
    String path = requireNonNullElse(method.docPath(), "");
    int hash = path.indexOf('#');
    String line =
        release < 10 || hash < 0 || !path.endsWith(")")
            ? null
            : LINES.get().get(path.substring(0, hash));
    if (line == null || !(method.symbol() instanceof MemberSymbol member)) {
      return null;
    }
    String known =
        Integer.toString(
            RELEASES.reverse().stream()
                .filter(each -> each <= release)
                .findFirst()
                .orElse(RELEASES.get(0)));
    for (String entry : Splitter.on('\t').split(line)) {
      List<String> parts = Splitter.on(' ').splitToList(entry);
      if (parts.get(0).equals(path.substring(hash + 1)) && parts.contains(known)) {
        String place =
            parts.get(1).contains("#") ? parts.get(1) : parts.get(1) + "#" + parts.get(0);
        int name = place.lastIndexOf('/');
        TypeSymbol owner =
            new TypeSymbol(
                place.substring(0, name).replace('/', '.'),
                place.substring(name + 1, place.indexOf('#')));
        return new Target(
            new MemberSymbol(owner, member.name(), member.parameters()),
            "",
            place.replace("#", ".html#"));
      }
    }
    return null;
  }
}
