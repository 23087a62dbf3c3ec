/** The commands and wizards that make, import and open maps. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.ui.files;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
