package org.laneless.internal.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxTest {
  @Test
  void handsOverAnAwkwardNameOnce(@TempDir Path workspace) throws Exception {
    List<Path> files = List.of(workspace.resolve("100% of\nthe #city.osm"));
    Inbox running = new Inbox(workspace);
    assertEquals(Optional.empty(), running.take());
    new Inbox(workspace).post(files);
    assertEquals(Optional.of(files), running.take());
    assertEquals(Optional.empty(), running.take());
  }

  @Test
  void aRequestMayNameNoFile(@TempDir Path workspace) throws Exception {
    new Inbox(workspace).post(List.of());
    assertEquals(Optional.of(List.of()), new Inbox(workspace).take());
  }
}
