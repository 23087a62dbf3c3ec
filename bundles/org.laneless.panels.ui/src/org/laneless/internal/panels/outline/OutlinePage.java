package org.laneless.internal.panels.outline;

import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.laneless.internal.editor.NetworkEditor;

/** The contents of one map, by kind and road type. Its selection is the editor's. */
public final class OutlinePage extends Page implements IContentOutlinePage {
  private final NetworkEditor editor;
  private Optional<OutlineTree> tree = Optional.empty();

  public OutlinePage(NetworkEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    tree = Optional.of(new OutlineTree(parent, editor));
  }

  @Override
  @SuppressWarnings("null") // The platform asks before the control is made, too.
  public Control getControl() {
    return tree.isPresent() ? tree.get().box : null;
  }

  @Override
  public void setFocus() {
    viewer().getTree().setFocus();
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    viewer().addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    viewer().removeSelectionChangedListener(listener);
  }

  @Override
  public ISelection getSelection() {
    return viewer().getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    viewer().setSelection(selection);
  }

  private TreeViewer viewer() {
    return tree.orElseThrow().viewer;
  }
}
