package org.laneless.internal.panels.layers;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.PageBookView;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.ViewOptions;

/** What the active map shows. Each editor has a page of its own. */
public final class LayersView extends PageBookView {
  /** The layers of one editor. */
  private static final class LayersPage extends Page {
    private final NetworkEditor editor;
    private final ViewOptions options;
    private Optional<Control> control = Optional.empty();

    LayersPage(NetworkEditor editor, ViewOptions options) {
      this.editor = editor;
      this.options = options;
    }

    @Override
    public void createControl(Composite parent) {
      control = Optional.of(new LayersPanel(parent, editor, options).control());
    }

    @Override
    @SuppressWarnings("null") // The platform asks before the control is made, too.
    public Control getControl() {
      return control.isPresent() ? control.get() : null;
    }

    @Override
    public void setFocus() {
      control.ifPresent(Control::setFocus);
    }
  }

  @Override
  protected IPage createDefaultPage(PageBook book) {
    MessagePage page = new MessagePage();
    initPage(page);
    page.createControl(book);
    page.setMessage("Open a map to choose what it shows.");
    return page;
  }

  @Override
  protected @Nullable PageRec doCreatePage(IWorkbenchPart part) {
    ViewOptions options = part.getAdapter(ViewOptions.class);
    if (options == null || !(part instanceof NetworkEditor editor)) {
      return null;
    }
    LayersPage page = new LayersPage(editor, options);
    initPage(page);
    page.createControl(getPageBook());
    return new PageRec(part, page);
  }

  @Override
  protected void doDestroyPage(IWorkbenchPart part, PageRec record) {
    record.page.dispose();
    record.dispose();
  }

  @Override
  protected @Nullable IWorkbenchPart getBootstrapPart() {
    return getSite().getPage().getActiveEditor();
  }

  @Override
  protected boolean isImportant(IWorkbenchPart part) {
    return part instanceof IEditorPart;
  }

  @Override
  public void partBroughtToTop(IWorkbenchPart part) {
    partActivated(part);
  }
}
