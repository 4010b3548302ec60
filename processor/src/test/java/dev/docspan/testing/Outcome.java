package dev.docspan.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;

/** How a compile ended. */
public record Outcome(boolean succeeded, List<Message> messages) {
  public List<Message> docSpans() {
    return messages.stream().filter(Message::isDocSpans).toList();
  }

  public List<String> javacs() {
    return messages.stream().filter(message -> !message.isDocSpans()).map(Message::brief).toList();
  }

  public void assertClean() {
    assertThat(docSpans().stream().map(Message::brief).toList()).isEmpty();
    assertWithMessage("%s", javacs()).that(succeeded).isTrue();
  }

  /** The one message of DocSpan's. */
  public Message only() {
    assertThat(docSpans()).hasSize(1);
    return docSpans().get(0);
  }
}
