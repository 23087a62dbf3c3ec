package org.laneless.internal.ui.views;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows a sentence in place of a list that has nothing in it. */
final class Placeholder {
  private final StackLayout stack = new StackLayout();
  private final Composite parent;
  private final Label sentence;

  /** The list is to be the only other child of {@link #parent()}. */
  Placeholder(Composite view) {
    parent = new Composite(view, SWT.NONE);
    parent.setLayout(stack);
    Composite margin = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(margin);
    sentence = new Label(margin, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sentence);
  }

  Composite parent() {
    return parent;
  }

  /** No text brings the list back. */
  void show(String text) {
    sentence.setText(LegacyActionTools.escapeMnemonics(text));
    stack.topControl = parent.getChildren()[text.isEmpty() ? 1 : 0];
    parent.layout();
  }
}
