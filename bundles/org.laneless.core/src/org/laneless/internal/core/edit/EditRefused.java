package org.laneless.internal.core.edit;

/** An edit that cannot be made. The message tells the user why, and nothing has changed. */
public final class EditRefused extends RuntimeException {
  public EditRefused(String message) {
    super(message);
  }
}
