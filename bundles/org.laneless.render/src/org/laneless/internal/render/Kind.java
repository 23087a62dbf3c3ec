package org.laneless.internal.render;

/** What the user can show or hide on a map. */
public enum Kind {
  WAYS("Ways"),
  NODES("Nodes"),
  SIGNALS("Signals"),
  TURNS("Turn restrictions"),
  ZONES("Zones"),
  CONNECTORS("Connectors"),
  AREAS("Areas"),
  NAMES("Names"),
  ARROWS("One-way arrows"),
  BANS("Class bans"),
  FINDINGS("Problems");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
