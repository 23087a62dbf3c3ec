package org.laneless.internal.core.validate;

import java.util.function.Consumer;
import org.laneless.internal.core.edit.Edit;

/**
 * Mends a finding, with all its repeats.
 *
 * @param action to run inside {@code Document.edit}, and only while the network is as it was when
 *     checked. It may throw {@code EditRefused}.
 */
public record Fix(String label, Consumer<Edit> action) {}
