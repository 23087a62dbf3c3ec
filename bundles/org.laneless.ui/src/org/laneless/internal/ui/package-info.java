/** What the workbench's parts share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
