package org.laneless.internal.assignment.paths;

import org.laneless.internal.assignment.AssignmentResult;

/** The state in which a run over path sets ended, by link and by path. */
public record PathResult(AssignmentResult result, PathFlows flows) {}
