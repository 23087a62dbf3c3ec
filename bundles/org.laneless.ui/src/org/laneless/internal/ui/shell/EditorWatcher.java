package org.laneless.internal.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBookView;
import org.eclipse.ui.views.properties.PinPropertySheetAction;
import org.eclipse.ui.views.properties.PropertySheet;
import org.laneless.internal.ui.files.RecentFiles;
import org.laneless.internal.ui.views.WelcomePage;

/** Keeps the title, the recent files and the welcome page in step with the editors. */
final class EditorWatcher implements IPartListener2 {
  /** The platform's panels that show a page of the editor in front. */
  private static final List<String> FOLLOWERS =
      List.of(IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE);

  private final IWorkbenchWindowConfigurer configurer;
  private final IWorkbenchWindow window;

  EditorWatcher(IWorkbenchWindowConfigurer configurer) {
    this.configurer = configurer;
    window = configurer.getWindow();
  }

  void start() {
    closeLostTabs(window.getActivePage());
    window.getPartService().addPartListener(this);
    Stream.of(window.getActivePage().getViewReferences()).forEach(this::partOpened);
    updateLater();
  }

  /**
   * The layout is also saved while the workbench runs, with tabs that cannot be restored, such as
   * the welcome page. After a crash each would come back as an error.
   */
  private static void closeLostTabs(IWorkbenchPage page) {
    IEditorReference[] lost =
        Stream.of(page.getEditorReferences())
            .filter(tab -> tab.getFactoryId() == null)
            .toArray(IEditorReference[]::new);
    if (lost.length > 0) {
      page.closeEditors(lost, false);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    updateLater();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    updateLater();
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      IFile file = ResourceUtil.getFile(editor.getEditorInput());
      if (file != null && file.getLocation() != null) {
        RecentFiles.add(file.getLocation().toPath());
      }
    } else if (part.getPart(false) instanceof PropertySheet properties) {
      removePin(properties);
    }
    if (FOLLOWERS.contains(part.getId())
        && part.getPart(false) instanceof PageBookView panel
        && panel.getDefaultPage() instanceof MessagePage idle) {
      // It shows only until an editor takes over, and speaks of "the active part".
      idle.setMessage("");
    }
    updateLater();
  }

  /** Pinning would freeze Properties on an old selection, and its button costs a row. */
  private static void removePin(PropertySheet properties) {
    IActionBars bars = properties.getViewSite().getActionBars();
    IToolBarManager manager = bars.getToolBarManager();
    for (IContributionItem item : manager.getItems()) {
      if (item instanceof ActionContributionItem button
          && button.getAction() instanceof PinPropertySheetAction) {
        manager.remove(item);
      }
    }
    // Its menu only pins, or makes a second Properties.
    properties.getSite().getService(MPart.class).getMenus().stream()
        .filter(menu -> menu.getTags().contains("ViewMenu"))
        .forEach(menu -> menu.setToBeRendered(false));
    bars.updateActionBars();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    partOpened(part);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    updateLater();
  }

  /** Editors cannot be opened or closed from within a part event. */
  private void updateLater() {
    window.getWorkbench().getDisplay().asyncExec(this::update);
  }

  private void update() {
    IWorkbenchPage page = window.getActivePage();
    Shell shell = window.getShell();
    // The display runs what is still queued as it is disposed, after the workbench has closed.
    if (page == null || shell == null || shell.isDisposed() || window.getWorkbench().isClosing()) {
      return;
    }
    WelcomePage.showOnlyWhenAlone(page);
    IEditorPart editor = page.getActiveEditor();
    // These go blank when a map closes, or the workbench starts, while a panel is active.
    for (String id : FOLLOWERS) {
      if (editor != null
          && page.findView(id) instanceof PageBookView panel
          && panel.getCurrentPage() == panel.getDefaultPage()) {
        panel.partActivated(editor);
      }
    }
    String name = Platform.getProduct().getName();
    configurer.setTitle(
        editor == null || editor instanceof WelcomePage
            ? name
            : editor.getEditorInput().getName() + " – " + name);
  }
}
