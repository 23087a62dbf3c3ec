package org.laneless.internal.ui.shell;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.laneless.internal.core.InputException;
import org.laneless.internal.ui.RunOpener;

/** What the start script asks for. It has dealt with wrong usage, and made the paths absolute. */
record Launch(Path workspace, List<Path> files) {
  static Launch of(String[] arguments) {
    Path workspace = defaultWorkspace();
    List<Path> files = new ArrayList<>();
    String previous = "";
    for (String argument : arguments) {
      // Any other option, with its value if it has one, is a debugger's or a test harness's.
      if (previous.equals("--workspace")) {
        workspace = Path.of(argument).toAbsolutePath().normalize();
      } else if (!argument.startsWith("-") && !previous.startsWith("-")) {
        files.add(Path.of(argument).toAbsolutePath());
      }
      previous = argument;
    }
    return new Launch(workspace, files);
  }

  private static Path defaultWorkspace() {
    Map<String, String> environment = System.getenv();
    Path data = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
    if (!data.isAbsolute()) {
      data =
          Path.of(
              environment.getOrDefault("HOME", System.getProperty("user.home")), ".local", "share");
    }
    return data.resolve("laneless").resolve("workspace");
  }

  /** Fails before any window opens. */
  void checkFiles() throws InputException {
    for (Path file : files) {
      if (Files.isDirectory(file)
          && RunOpener.folderOf(file).isEmpty()
          && !Files.exists(file.resolve("link.csv"))) {
        throw new InputException(file, "this is a folder, and holds no run and no GMNS network");
      }
      try {
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      } catch (IOException problem) {
        throw new InputException(file, problem);
      }
    }
  }
}
