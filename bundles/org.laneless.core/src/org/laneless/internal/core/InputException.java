package org.laneless.internal.core;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something is wrong with what the user gave. The message is complete, and is shown as it is. */
public final class InputException extends Exception {
  private final boolean namesFile;

  public InputException(String message) {
    this(message, false);
  }

  private InputException(String message, boolean namesFile) {
    super(message);
    this.namesFile = namesFile;
  }

  public InputException(Path file, String cause) {
    this(file + ": " + cause, true);
  }

  /** The place is a phrase such as "line 12" or "way 7". */
  public InputException(Path file, String place, String cause) {
    this(file + ", " + place + ": " + cause, true);
  }

  /** Says in plain words why a file could not be read or written. */
  public InputException(Path file, IOException cause) {
    super(file + ": " + describe(cause), cause);
    namesFile = true;
  }

  /** Blames this file, unless the message already blames one. */
  public InputException in(Path file) {
    return namesFile ? this : new InputException(file, String.valueOf(getMessage()));
  }

  private static String describe(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (problem instanceof AccessDeniedException) {
      return "permission denied";
    } else if (problem instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    } else if (problem instanceof CharacterCodingException) {
      return "the text is not UTF-8";
    }
    String reason =
        problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
    return reason == null ? "the file cannot be used" : reason;
  }
}
