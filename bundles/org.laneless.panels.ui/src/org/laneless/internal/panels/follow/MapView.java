package org.laneless.internal.panels.follow;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.PageBookView;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.ui.views.IdlePage;

/** A view that follows the active map. Each editor has a page of its own. */
public abstract class MapView extends PageBookView {
  private final String withoutMap;

  protected MapView(String withoutMap) {
    this.withoutMap = withoutMap;
  }

  protected abstract Control createPanel(Composite parent, NetworkEditor editor, IPageSite site);

  /** The page of one editor. */
  private final class PanelPage extends Page {
    private final NetworkEditor editor;
    private Optional<Control> control = Optional.empty();

    PanelPage(NetworkEditor editor) {
      this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
      control = Optional.of(createPanel(parent, editor, getSite()));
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
    IdlePage page = new IdlePage(withoutMap);
    initPage(page);
    page.createControl(book);

    return page;
  }

  @Override
  protected @Nullable PageRec doCreatePage(IWorkbenchPart part) {
    if (!(part instanceof NetworkEditor editor)) {
      return null;
    }
    PanelPage page = new PanelPage(editor);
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

  /** A diagram of a map has that map's page. */
  @Override
  public void partActivated(IWorkbenchPart part) {
    NetworkEditor map = part instanceof IEditorPart ? part.getAdapter(NetworkEditor.class) : null;
    super.partActivated(map == null ? part : map);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPart part) {
    partActivated(part);
  }
}
