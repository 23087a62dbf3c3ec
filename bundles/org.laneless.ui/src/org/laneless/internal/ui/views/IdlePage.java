package org.laneless.internal.ui.views;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** What a panel says while there is no map in front. Nothing in it can be selected. */
public final class IdlePage extends Page implements IPropertySheetPage, IContentOutlinePage {
  private final String sentence;
  private @Nullable Control control;

  public IdlePage(String sentence) {
    this.sentence = sentence;
  }

  @Override
  public void createControl(Composite parent) {
    Placeholder pane = new Placeholder(parent);
    pane.show(sentence);
    control = pane.parent();
  }

  @Override
  public @Nullable Control getControl() {
    return control;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(control).setFocus();
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // There is no map to select from.
  }

  @Override
  public void setSelection(ISelection selection) {
    // There is no map to select from.
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    // The selection never changes.
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    // None was kept.
  }
}
