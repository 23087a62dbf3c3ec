package org.laneless.internal.core.validate;

/** How much a finding matters, the gravest first. */
public enum Severity {
  /** It would spoil a result. */
  ERROR,
  /** It is probably a mistake. */
  WARNING,
  /** It may well be meant. */
  INFO
}
