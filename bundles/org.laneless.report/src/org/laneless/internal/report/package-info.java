/** Writes the result folder of a run: tables, summary, map and report. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.laneless.internal.report;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
