package org.laneless.internal.flows.controls;

import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.IPageSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.flows.Views;
import org.laneless.internal.panels.follow.MapView;
import org.laneless.internal.ui.Work;
import org.locationtech.jts.geom.Envelope;

/** Chooses what the active map shows of a run. */
public final class FlowsView extends MapView {
  public FlowsView() {
    super("Open a map, or go to its tab, to show flows on it.");
  }

  @Override
  protected Control createPanel(Composite parent, NetworkEditor editor, IPageSite site) {
    ShownRun shown = ShownRun.of(editor);
    IToolBarManager tools = site.getActionBars().getToolBarManager();
    tools.add(Views.tool("Link Table", "links", () -> Views.open(editor, Views.LINKS)));
    tools.add(Views.tool("Save Map as Picture…", "picture", () -> savePicture(editor)));
    return new FlowsPanel(parent, shown).control();
  }

  /** A view that has only just opened has no size yet, and GTK then drops the focus. */
  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Work.later(
        getPageBook(),
        () -> {
          if (getSite().getPage().getActivePart() == this) {
            getSite().getShell().layout(true, true);
            setFocus();
          }
        });
  }

  /** The map's own command works only while the map is the editor's front page. */
  private static void savePicture(NetworkEditor editor) {
    editor.getSite().getPage().activate(editor);
    editor.show(new Envelope());
    try {
      editor
          .getSite()
          .getService(IHandlerService.class)
          .executeCommand("org.laneless.map.saveView", null);
    } catch (NotEnabledException | NotHandledException notYet) {
      Work.showError(
          editor.getSite().getShell(), "Save Map as Picture", "The map is not open yet.");
    } catch (CommandException problem) {
      Work.showError(editor.getSite().getShell(), "Save Map as Picture", Work.explain(problem));
    }
  }
}
