package org.laneless.internal.core.run;

import org.laneless.internal.core.Spelling;

/** A way to assign traffic. */
public enum Method {
  UE("User equilibrium"),
  GUEM("GUEM, equilibrium within path sets"),
  AON("All or nothing"),
  INCREMENTAL("Incremental loading"),
  SO("System optimum"),
  SUE("Stochastic equilibrium"),
  FRANK_WOLFE("User equilibrium by Frank-Wolfe"),
  BFW("User equilibrium by biconjugate Frank-Wolfe"),
  MSA("User equilibrium by successive averages");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public boolean hasPathSets() {
    return this == GUEM || this == SUE;
  }

  /** Whether it runs until a gap is reached. */
  public boolean iterates() {
    return this != AON && this != INCREMENTAL;
  }

  /** Whether it needs thousands of iterations for what the others reach in ten. */
  public boolean isSlow() {
    return this == FRANK_WOLFE || this == BFW || this == MSA;
  }

  /** Whether it can start from an earlier run's state. */
  public boolean remembers() {
    return this == UE || this == SO || hasPathSets();
  }

  /** Its name on the command line and in results. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
