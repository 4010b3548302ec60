package dev.docspan.internal.text;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class JsonTextTest {
  private static String written(String value) throws IOException {
    JsonText text = new JsonText(new StringBuilder());
    text.writer().value(value);
    return text.toString();
  }

  @Test
  void noStringCanEndAScriptOrOpenAComment() throws IOException {
    assertThat(written("</script><!-- a < b")).isEqualTo("\"\\u003c/script>\\u003c!-- a < b\"");
  }

  @Test
  void halfASurrogatePairIsEscapedAndAWholeOneIsNot() throws IOException {
    String pair = Character.toString(0x1F600);
    assertThat(written(pair + pair.charAt(0) + " " + pair.charAt(1)))
        .isEqualTo("\"" + pair + "\\ud83d \\ude00\"");
  }

  @Test
  void aMemberWithoutAValueIsLeftOut() throws IOException {
    JsonText text = new JsonText(new StringBuilder());
    text.writer().beginObject().name("a").nullValue().name("b").value(1).endObject();
    assertThat(text.toString()).isEqualTo("{\"b\":1}");
  }
}
