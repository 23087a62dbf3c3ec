package org.laneless.internal.ui.files;

import org.eclipse.ui.IWorkbenchPage;

/** The three ways to come by a map. */
public enum Start {
  EXAMPLE,
  IMPORT,
  EMPTY;

  public void run(IWorkbenchPage page) {
    MapPage form =
        switch (this) {
          case EXAMPLE -> new ExamplePage();
          case IMPORT -> new ImportPage();
          case EMPTY -> new EmptyMapPage();
        };
    new MapWizard(form).open(page);
  }
}
