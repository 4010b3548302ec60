package dev.docspan.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// Reads the text files that javac does not read for us: snippets, `package.html`, `doc-files`.
///
/// A plugin cannot see `-encoding`, so the bytes have to tell.
public final class TextFiles {
  private static final Pattern DECLARED =
      Pattern.compile("<meta[^>]{0,200}charset\\s*=\\s*[\"']?([\\w-]+)", Pattern.CASE_INSENSITIVE);

  private TextFiles() {}

  /// A file's text, and whether its encoding had to be guessed.
  public record Decoded(String text, boolean guessed) {}

  /// Decodes by the byte-order mark, else as UTF-8, else by an HTML `charset`, else as
  /// Windows-1252, which is a guess.
  public static Decoded read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String latin = new String(bytes, ISO_8859_1);
    if (latin.startsWith("\u00fe\u00ff") || latin.startsWith("\u00ff\u00fe")) {
      return new Decoded(new String(bytes, StandardCharsets.UTF_16), false);
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new Decoded(text.startsWith("\ufeff") ? text.substring(1) : text, false);
    } catch (CharacterCodingException notUtf8) {
      Matcher declared = DECLARED.matcher(latin);
      boolean known =
          declared.find()
              && Character.isLetter(declared.group(1).charAt(0))
              && Charset.isSupported(declared.group(1));
      return new Decoded(
          new String(bytes, Charset.forName(known ? declared.group(1) : "windows-1252")), !known);
    }
  }
}
