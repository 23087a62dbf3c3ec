/** The form that Properties and the editor's pages share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.panels.form;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
