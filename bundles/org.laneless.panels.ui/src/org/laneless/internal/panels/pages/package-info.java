/** The editor's pages for the settings that a network stores. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.panels.pages;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
