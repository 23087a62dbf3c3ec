package org.laneless.internal.routes.search;

import java.util.Optional;

/** A question, which may still lack an end. */
public record Query(Optional<End> from, Optional<End> to, Choices choices) {}
