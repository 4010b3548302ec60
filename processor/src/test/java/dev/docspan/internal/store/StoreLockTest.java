package dev.docspan.internal.store;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.jimfs.Feature;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoreLockTest {
  @Test
  void withoutFileLocksTheLockOfAnEndedProcessIsTakenOver() throws IOException {
    try (FileSystem system =
        Jimfs.newFileSystem(
            com.google.common.jimfs.Configuration.unix().toBuilder()
                .setSupportedFeatures(Feature.LINKS)
                .build())) {
      Path lock =
          Files.writeString(system.getPath("locked-by"), StoreLock.machine() + " 999999999");
      List<String> held = new ArrayList<>();
      StoreLock.hold(system.getPath(""), () -> held.add(Files.readString(lock)));
      assertThat(held).containsExactly(StoreLock.machine() + " " + ProcessHandle.current().pid());
      assertThat(Files.exists(lock)).isFalse();
    }
  }
}
