/** The life of an open network: loading, undo, saving, recovery and live validation. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
