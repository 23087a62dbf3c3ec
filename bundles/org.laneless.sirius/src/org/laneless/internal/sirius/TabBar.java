package org.laneless.internal.sirius;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.sirius.business.api.query.IdentifiedElementQuery;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.description.AdditionalLayer;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Icons;
import org.laneless.internal.ui.Menus;

/** The buttons above a diagram. Sirius's own are for modellers, and need AWT's clipboard. */
final class TabBar {
  private final DiagramEditor editor;
  private final DDiagram diagram;
  private final ToolBar bar;

  /** The parent has a grid layout. */
  TabBar(Composite parent, DiagramEditor editor) {
    this.editor = editor;
    diagram = (DDiagram) editor.getRepresentation();
    bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    layersButton();
    button(DiagramCommand.ZOOM_IN).setImage(Icons.image("zoom-in", bar));
    button(DiagramCommand.ZOOM_OUT).setImage(Icons.image("zoom-out", bar));
    button(DiagramCommand.FIT).setImage(Icons.image("fit", bar));
    new ToolItem(bar, SWT.SEPARATOR);
    button(DiagramCommand.SAVE_PICTURE).setText(DiagramCommand.SAVE_PICTURE.label());
  }

  private ToolItem button(DiagramCommand command) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setToolTipText(command.label());
    item.addListener(SWT.Selection, event -> command.run(editor));
    return item;
  }

  private void layersButton() {
    MenuManager manager = Menus.filledBy(shown -> layers().forEach(shown::add));
    Menu menu = manager.createContextMenu(bar);
    ToolItem item = new ToolItem(bar, SWT.DROP_DOWN);
    item.setText("Layers");
    item.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(bar.toDisplay(item.getBounds().x, bar.getSize().y));
          menu.setVisible(true);
        });
    item.addDisposeListener(event -> manager.dispose());
  }

  private List<IAction> layers() {
    TransactionalEditingDomain domain = editor.getEditingDomain();
    return diagram.getDescription().getAdditionalLayers().stream()
        .filter(AdditionalLayer::isOptional)
        .map(
            layer ->
                toggle(
                    new IdentifiedElementQuery(layer).getLabel(),
                    diagram.getActivatedLayers().contains(layer)
                        || diagram.getActivatedTransientLayers().contains(layer),
                    () ->
                        domain
                            .getCommandStack()
                            .execute(
                                new ChangeLayerActivationCommand(
                                    domain, diagram, layer, new NullProgressMonitor()))))
        .toList();
  }

  private IAction toggle(String label, boolean on, Runnable change) {
    IAction item =
        Actions.of(
            LegacyActionTools.escapeMnemonics(label),
            () -> {
              BusyIndicator.showWhile(bar.getDisplay(), change);
              editor.bridge().settleLater();
            });
    item.setChecked(on);
    return item;
  }
}
