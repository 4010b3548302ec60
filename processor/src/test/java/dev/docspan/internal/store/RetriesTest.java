package dev.docspan.internal.store;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class RetriesTest {
  private final Retries retries = new Retries();
  private int attempts;

  private void failTimes(int times, IOException failure) throws IOException {
    attempts = 0;
    retries.run(
        () -> {
          if (attempts++ < times) {
            throw failure;
          }
        });
  }

  @Test
  void aRefusalForAMomentIsWaitedOut() throws IOException {
    failTimes(2, new AccessDeniedException("page"));
    assertThat(attempts).isEqualTo(3);
    failTimes(1, new FileSystemException("page", null, "it is being used by another process"));
    assertThat(attempts).isEqualTo(2);
  }

  @Test
  void aLastingFaultIsNotWaitedForAgain() {
    assertThrows(NoSuchFileException.class, () -> failTimes(1, new NoSuchFileException("page")));
    assertThrows(
        AccessDeniedException.class, () -> failTimes(99, new AccessDeniedException("page")));
    assertThrows(
        AccessDeniedException.class, () -> failTimes(1, new AccessDeniedException("page")));
    assertThat(attempts).isEqualTo(1);
  }
}
