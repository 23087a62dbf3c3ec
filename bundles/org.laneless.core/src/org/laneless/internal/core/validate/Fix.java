package org.laneless.internal.core.validate;

import java.util.function.Consumer;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;

/**
 * Mends a finding, with all its repeats, while the network is as it was when checked.
 *
 * @param plan does any slow reading, off the thread that edits. It gives what to run inside {@code
 *     Document.edit}, which may throw {@code EditRefused}.
 */
public record Fix(String label, Document.Reader<Consumer<Edit>> plan) {
  /** A fix with nothing to work out first. */
  Fix(String label, Consumer<Edit> action) {
    this(label, (network, progress) -> action);
  }
}
