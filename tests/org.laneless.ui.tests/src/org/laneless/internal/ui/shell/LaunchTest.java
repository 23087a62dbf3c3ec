package org.laneless.internal.ui.shell;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.InputException;

class LaunchTest {
  @Test
  void aFolderIsTakenOnlyIfItHoldsSomethingToOpen(@TempDir Path folder) throws Exception {
    Launch launch = new Launch(folder, List.of(folder));
    String message = assertThrows(InputException.class, launch::checkFiles).getMessage();
    assertTrue(message.contains("holds no run and no GMNS network"), message);
    Files.writeString(folder.resolve("link.csv"), "");
    assertDoesNotThrow(launch::checkFiles);
  }
}
