/** The application, its window and its perspective. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.ui.shell;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
