/** The welcome page, the list of maps and the list of their problems. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.ui.views;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
