/** The manual, shown from its Markdown pages without a browser. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.ui.manual;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
