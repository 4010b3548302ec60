package dev.docspan.internal.comment.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import dev.docspan.internal.model.Node;
import java.net.URLDecoder;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/// The HTML that a comment may use. Nothing that is not listed here reaches a page.
public final class HtmlVocabulary {
  private static final Set<String> VOID = words("br col hr img wbr");
  private static final Set<String> BLOCK =
      words(
          "address article aside blockquote caption center col colgroup dd details div dl dt"
              + " figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li ol p pre section summary"
              + " table tbody td tfoot th thead tr ul");
  private static final Set<String> INLINE =
      words(
          "a abbr acronym b bdi bdo big br cite code del dfn em font i img ins kbd mark q rp rt"
              + " ruby s samp small span strike strong sub sup time tt u var wbr");
  private static final Set<String> OPTIONAL_END =
      words("caption colgroup dd dt li p rp rt tbody td tfoot th thead tr");
  private static final Set<String> FORBIDDEN =
      words(
          "applet area audio base button canvas dialog embed form frame frameset iframe input"
              + " label link map marquee math meta noscript object option script select source style"
              + " svg template textarea title video");
  private static final Set<String> TRANSPARENT = words("body data head hgroup html main nav nobr");
  private static final Set<String> ATTRIBUTES =
      words(
          "abbr align alt bgcolor border cellpadding cellspacing color colspan datetime dir"
              + " face frame rules"
              + " headers height lang nowrap open reversed rowspan scope size span start summary title"
              + " type valign value width");
  private static final Set<String> SCHEMES =
      words("ftp ftps http https irc ircs mailto news sftp ssh tel urn xmpp");
  private static final Pattern IMAGE_DATA =
      Pattern.compile("data:image/(png|gif|jpeg|webp);", Pattern.CASE_INSENSITIVE);

  private HtmlVocabulary() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  public static boolean isAllowed(String element) {
    return BLOCK.contains(element) || INLINE.contains(element);
  }

  public static boolean isVoid(String element) {
    return VOID.contains(element);
  }

  public static boolean isBlock(String element) {
    return BLOCK.contains(element);
  }

  public static boolean isBlock(Node node) {
    if (node instanceof Node.Tag tag) {
      return tag.kind() == Node.TagKind.CALLOUT
          || (tag.kind() == Node.TagKind.EXTENSION
              && tag.children().stream().anyMatch(HtmlVocabulary::isBlock));
    }
    return node instanceof Node.CodeBlock
        || (node instanceof Node.Element element && isBlock(element.name()));
  }

  /// 1 to 6 for a heading, and 0 for any other element.
  public static int headingLevel(String element) {
    boolean heading =
        element.length() == 2
            && element.charAt(0) == 'h'
            && element.charAt(1) >= '1'
            && element.charAt(1) <= '6';
    return heading ? element.charAt(1) - '0' : 0;
  }

  /// Whether an attribute is harmless whatever its value.
  public static boolean isPlainAttribute(String name) {
    return ATTRIBUTES.contains(name);
  }

  /// A URL's scheme in lower case, read as leniently as a browser would; empty if it has none.
  public static String scheme(String url) {
    StringBuilder scheme = new StringBuilder();
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c == ':') {
        return scheme.toString();
      }
      if (c > 127
          || (c > ' ' && !Character.isLetterOrDigit(c) && c != '+' && c != '-' && c != '.')) {
        break;
      }
      if (c > ' ') {
        scheme.append(Ascii.toLowerCase(c));
      }
    }
    return "";
  }

  /// Whether a URL is relative, or of a scheme that cannot run script.
  public static boolean isSafeUrl(String url, boolean image) {
    String scheme = scheme(url);
    return scheme.isEmpty()
        || SCHEMES.contains(scheme)
        || (image && IMAGE_DATA.matcher(url).lookingAt());
  }

  /// The elements that a mistyped one may have been meant to be, in a fixed order.
  public static SortedSet<String> allowed() {
    return new TreeSet<>(Sets.union(BLOCK, INLINE));
  }

  public static boolean hasOptionalEnd(String element) {
    return OPTIONAL_END.contains(element);
  }

  /// Real HTML that could run code, load a resource or change the page around the comment.
  public static boolean isForbidden(String element) {
    return FORBIDDEN.contains(element);
  }

  /// Elements whose tags are dropped without a word, since their content reads the same.
  public static boolean isTransparent(String element) {
    return TRANSPARENT.contains(element);
  }

  /// The text without its percent escapes; as it is, if one of them is malformed.
  public static String decodeUrl(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }
}
