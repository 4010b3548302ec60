package dev.docspan.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Reads the text files that javac does not read for us: snippets, `package.html`, `doc-files`.
///
/// A plugin cannot see `-encoding`, so the bytes have to tell.
public final class TextFiles {
  private static final Pattern DECLARED =
      Pattern.compile("<meta[^>]{0,200}charset\\s*=\\s*[\"']?([\\w-]+)", Pattern.CASE_INSENSITIVE);

  private TextFiles() {}

  /// A file's text.
  public static final class Decoded {
    private final String text;
    private final int firstGuess;

    public Decoded(String text, int firstGuess) {
      this.text = text;
      this.firstGuess = firstGuess;
    }

    public String text() {
      return text;
    }

    /// The first character whose encoding had to be guessed, or -1.
    public int firstGuess() {
      return firstGuess;
    }

    public boolean guessed() {
      return firstGuess >= 0;
    }
  }

  /// Decodes by the byte-order mark or the zero bytes of UTF-16 and UTF-32, else as UTF-8, else by
  /// an HTML file's `charset`. Failing that, each byte that is not UTF-8 is taken for Windows-1252.
  public static Decoded read(Path file) throws IOException {
    return decode(Files.readAllBytes(file), file.toString());
  }

  /// The same for the bytes of a file of this name.
  public static Decoded decode(byte[] bytes, String name) {
    String latin = new String(bytes, ISO_8859_1);
    Charset wide = wideEncoding(latin);
    if (wide != null) {
      return new Decoded(withoutMark(new String(bytes, wide)), -1);
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new Decoded(withoutMark(text), -1);
    } catch (CharacterCodingException notUtf8) {
      Matcher declared = DECLARED.matcher(latin);
      // In any other file a `<meta>` is only quoted. One that says UTF-8 has just proved wrong.
      boolean known =
          name.matches("(?is).*\\.x?html?")
              && declared.find()
              && Character.isLetter(declared.group(1).charAt(0))
              && Charset.isSupported(declared.group(1))
              && !Charset.forName(declared.group(1)).name().startsWith("UTF");
      return known
          ? new Decoded(new String(bytes, Charset.forName(declared.group(1))), -1)
          : mixed(bytes);
    }
  }

  private static Decoded mixed(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    int first = -1;
    while (decoder.decode(in, out, true).isError()) {
      first = first < 0 ? out.position() : first;
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    String marked = new String(out.array(), 0, out.position());
    String text = withoutMark(marked);
    return new Decoded(text, first - (marked.length() - text.length()));
  }

  private static String withoutMark(String text) {
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /// Any text has a space or a line end near its start, whose zero bytes show the order.
  private static @Nullable Charset wideEncoding(String bytes) {
    String start = bytes.substring(0, Math.min(bytes.length(), 1024));
    int[] zeros = new int[4];
    for (int at = start.indexOf(0); at >= 0; at = start.indexOf(0, at + 1)) {
      zeros[at % 4]++;
    }
    int units = start.length() / 4;
    if (units > 0
        && (zeros[0] == units || zeros[3] == units)
        && Math.min(zeros[1], zeros[2]) > units / 2) {
      return Charset.forName(zeros[0] == units ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.startsWith("\u00fe\u00ff") || start.startsWith("\u00ff\u00fe")) {
      return StandardCharsets.UTF_16;
    }
    int odd = zeros[1] + zeros[3];
    int even = zeros[0] + zeros[2];
    return odd + even <= units / 8 + 1
        ? null
        : odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }
}
