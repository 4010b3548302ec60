package dev.docspan.internal.store;

import static com.google.common.collect.Iterables.getOnlyElement;
import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptModelsTest {
  @TempDir Path temp;

  @AfterEach
  void switchOff() {
    KeptModels.keep(false);
  }

  private StoredModel compile(Workspace project, String member) throws IOException {
    project.write("src/p/A.java", "package p; public class A { public int " + member + "; }");
    project.compile("classes", "src").assertClean();
    KeptModels.keep(true);
    return getOnlyElement(Store.readOnly(project.out).models());
  }

  @Test
  void aModelIsDecodedOnceButNeverServesAFileThatHasChanged() throws IOException {
    Workspace project = new Workspace(temp);
    StoredModel first = compile(project, "one");
    Object decoded = first.items();
    Store store = Store.readOnly(project.out);
    assertThat(getOnlyElement(store.models()).items()).isSameInstanceAs(decoded);

    Path file = getOnlyElement(Folders.files(project.out.resolve(".docspan/models")));
    byte[] bytes = Files.readAllBytes(file);
    assertThat(compile(project, "two").items()).isNotEqualTo(first.items());
    // Another process puts the old one back, and keeps the time.
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(Files.write(file, bytes), time);
    assertThat(getOnlyElement(store.models()).items()).isEqualTo(first.items());

    bytes[bytes.length - 1]++;
    Files.write(file, bytes);
    assertThat(assertThrows(IOException.class, store::models)).hasMessageThat().contains("damaged");
  }
}
