package org.laneless.internal.sirius;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.EditPartFactory;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.KeyHandler;
import org.eclipse.gef.KeyStroke;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.sirius.diagram.ui.tools.internal.editor.DDiagramCommandStack;
import org.eclipse.sirius.diagram.ui.tools.internal.editor.DDiagramEditorImpl;
import org.eclipse.sirius.diagram.ui.tools.internal.editor.tabbar.Tabbar;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.editor.ScenarioBanner;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Drags;
import org.laneless.model.Element;
import org.laneless.model.Scenario;

/** Sirius's editor, with the history, the file, the panels and the selection left to the map. */
public final class DiagramEditor extends DDiagramEditorImpl {
  static final String EDITOR = "org.laneless.sirius.editor";

  /** What the map's editor answers for. Sirius's own panels would edit only the excerpt. */
  private static final Set<Class<?>> OF_THE_MAP =
      Set.of(IPropertySheetPage.class, IContentOutlinePage.class, MapSite.class, Document.class);

  private record Parts(
      Shapes shapes,
      Zoom zoom,
      ScenarioBanner banner,
      SaveHandler save,
      ISelectionProvider onMap) {}

  private final IPropertyListener mapListener = (source, property) -> showState();
  private final ISelectionChangedListener mapSelection = event -> followMap();
  private Optional<DiagramInput> input = Optional.empty();
  private Optional<Parts> parts = Optional.empty();
  private boolean selectionIsBehind;
  private boolean buttonIsDown;

  /** The stock listener would arrange new shapes, whose places are the excerpt's to give. */
  public DiagramEditor() {
    super(event -> {});
  }

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    if (!(given instanceof DiagramInput ours) || !ours.bridge().isOpen()) {
      throw new PartInitException("Select a part of a map, and choose Map > Open as Diagram.");
    }
    input = Optional.of(ours);
    super.init(site, given);
  }

  Bridge bridge() {
    return input.orElseThrow().bridge();
  }

  Shapes shapes() {
    return parts.orElseThrow().shapes;
  }

  Zoom zoom() {
    return parts.orElseThrow().zoom;
  }

  private Optional<NetworkEditor> map() {
    return input.map(DiagramInput::bridge).filter(Bridge::isOpen).map(Bridge::map);
  }

  /** Sirius swaps the input for a plain one, which the workbench would try to restore. */
  @Override
  public @Nullable IEditorInput getEditorInput() {
    return super.getEditorInput() == null ? null : input.orElseThrow();
  }

  @Override
  protected void setPartName(String name) {
    super.setPartName(input.map(ours -> ours.bridge().kind() + " diagram").orElse(name));
  }

  @Override
  public String getTitleToolTip() {
    return input.map(DiagramInput::getToolTipText).orElse("");
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    ScenarioBanner banner = new ScenarioBanner(frame, this::backToBase);
    new TabBar(frame, this);
    Composite sheet = new Composite(frame, SWT.NONE);
    sheet.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sheet);
    super.createPartControl(sheet);

    GraphicalViewer viewer = getGraphicalViewer();
    Shapes shapes = new Shapes(viewer, bridge());
    ISelectionProvider onMap = bridge().map().getSite().getSelectionProvider();
    parts =
        Optional.of(
            new Parts(
                shapes, new Zoom(viewer, getZoomManager()), banner, new SaveHandler(this), onMap));
    viewer.setContextMenu(DiagramMenu.of(this));
    viewer.addSelectionChangedListener(event -> leadMap());
    Drags.endAtRelease(viewer.getControl());
    // A tool acts as the button comes up, and must not find shapes of elements that have gone.
    viewer.getControl().addListener(SWT.MouseDown, event -> bridge().settle());
    viewer.getControl().addListener(SWT.MouseUp, event -> leadMap());
    viewer.getControl().addListener(SWT.MouseDown, event -> buttonIsDown = event.button == 1);
    viewer.getControl().addListener(SWT.MouseUp, event -> buttonIsDown = false);
    viewer.getControl().addListener(SWT.Paint, event -> bridge().cameIntoView());
    hideStockTools();
    bridge().map().addPropertyListener(mapListener);
    onMap.addSelectionChangedListener(mapSelection);
    bridge().attach(this);
    if (!bridge().map().selection().equals(bridge().area())) {
      selectionIsBehind = true;
      bridge().catchUpLater();
    }
    showState();
  }

  /** Until {@link #grow} is done, lines lack an end and can be neither routed nor drawn. */
  @Override
  protected void initializeGraphicalViewerContents() {
    EditPartFactory stock = getGraphicalViewer().getEditPartFactory();
    getGraphicalViewer()
        .setEditPartFactory(
            (parent, model) -> {
              if (model instanceof Diagram sheet) {
                return new GradualSheet(sheet);
              }
              return model instanceof Edge line
                  ? new OneLabelLine(line)
                  : stock.createEditPart(parent, model);
            });
    super.initializeGraphicalViewerContents();
    setDrawn(false);
  }

  private void setDrawn(boolean drawn) {
    ((NodesFirstViewer) getGraphicalViewer()).enableUpdates(drawn);
    getGraphicalViewer().getControl().setVisible(drawn);
  }

  /** Makes a few more shapes, and returns the share that is done. At 1 the diagram shows. */
  double grow() {
    double done = ((GradualSheet) getDiagramEditPart()).grow();
    if (done == 1) {
      setDrawn(true);
      zoom().fit(shapes().all());
    }
    return done;
  }

  private void backToBase() {
    setFocus();
    map().ifPresent(map -> map.document().activate(Optional.empty()));
  }

  /** Notes, pins and the like would be lost with the session. */
  private void hideStockTools() {
    PaletteEntry select = getEditDomain().getPaletteViewer().getPaletteRoot().getDefaultEntry();
    Runnable hide =
        () -> select.getParent().getChildren().forEach(tool -> tool.setVisible(tool == select));
    hide.run();
    // Sirius adds them again whenever a layer changes.
    select.getParent().addPropertyChangeListener(event -> hide.run());
  }

  @Override
  protected @Nullable Tabbar createTabbar(Composite parent, IDiagramWorkbenchPart part) {
    return null;
  }

  @Override
  protected ScrollingGraphicalViewer createScrollingGraphicalViewer() {
    return new NodesFirstViewer();
  }

  @Override
  public void rebuildStatusLine() {
    // It would say "Synchronized diagram".
  }

  /** Sirius's own context takes Ctrl+O, Ctrl+F and more for commands that are not offered. */
  @Override
  protected String getContextID() {
    return "org.laneless.ui.map";
  }

  @Override
  protected KeyHandler getKeyHandler() {
    KeyHandler keys = new KeyHandler();
    keys.put(
        KeyStroke.getPressed(SWT.F2, 0), Actions.of("", () -> DiagramCommand.RENAME.run(this)));
    return keys;
  }

  /** Every tool ends here, so the map has the change before the next key, click or save. */
  @Override
  protected void configureDiagramEditDomain() {
    getEditDomain().getCommandStack().dispose();
    DDiagramCommandStack stack =
        new DDiagramCommandStack(getDiagramEditDomain()) {
          @Override
          public void execute(Command command, IProgressMonitor monitor) {
            bridge().gesture(() -> super.execute(command, monitor));
          }
        };
    stack.setOperationHistory(getOperationHistory());
    stack.setUndoContext(getUndoContext());
    getEditDomain().setCommandStack(stack);
  }

  boolean isInView() {
    return parts.isPresent() && getGraphicalViewer().getControl().isVisible();
  }

  /** Whether the user is dragging, or has taken a tool from the palette and not yet used it. */
  boolean isHoldingTool() {
    if (!isActive()) {
      return false;
    }
    PaletteViewer palette = getEditDomain().getPaletteViewer();
    return buttonIsDown || palette.getActiveTool() != palette.getPaletteRoot().getDefaultEntry();
  }

  private boolean isActive() {
    // The viewer tells of its last change of selection after the editor has closed.
    return parts.isPresent() && getSite().getPage().getActivePart() == this;
  }

  private void leadMap() {
    if (isActive() && !selectionIsBehind && !bridge().isPulling()) {
      map().ifPresent(map -> map.select(shapes().selectedOriginals()));
    }
  }

  private void followMap() {
    if (!isActive()) {
      selectionIsBehind = true;
      bridge().catchUpLater();
    }
  }

  /** Selects these on the map now, and here once they have shapes. */
  void selectWhenShown(List<Element> elements) {
    map().ifPresent(map -> map.select(elements));
    selectionIsBehind = true;
  }

  /** The shapes are those of the map as it is now. */
  void caughtUp() {
    if (selectionIsBehind) {
      // Cleared last, so that the map keeps what is selected outside the diagram.
      map().ifPresent(map -> shapes().select(map.selection()));
      selectionIsBehind = false;
    }
  }

  /** Does nothing if the editor has closed, or the workbench is closing. */
  void closeNow() {
    if (parts.isPresent() && !PlatformUI.getWorkbench().isClosing()) {
      getSite().getPage().closeEditor(this, false);
    }
  }

  void showOnMap() {
    List<Element> selected = shapes().selectedOriginals();
    getSite().getPage().activate(bridge().map());
    bridge().map().reveal(selected.isEmpty() ? bridge().area() : selected);
  }

  private void showState() {
    parts.ifPresent(
        shown -> {
          shown.banner.show(
              map().flatMap(map -> map.document().activeScenario()).map(Scenario::getName));
          shown.save.update();
          firePropertyChange(IEditorPart.PROP_DIRTY);
          firePropertyChange(IEditorPart.PROP_TITLE);
        });
  }

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable Object getAdapter(Class type) {
    if (type == NetworkEditor.class) {
      return map().orElse(null);
    } else if (OF_THE_MAP.contains(type)) {
      return map().isPresent() ? Adapters.adapt(bridge().map(), type) : null;
    }
    return super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return map().filter(NetworkEditor::isDirty).isPresent();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    bridge().commit();
    map().ifPresent(map -> map.doSave(monitor));
  }

  @Override
  public boolean isSaveAsAllowed() {
    return map().isPresent();
  }

  @Override
  public void doSaveAs() {
    bridge().commit();
    map().ifPresent(NetworkEditor::doSaveAs);
  }

  /** None, so that only the map asks about unsaved changes. */
  @Override
  public Saveable[] getSaveables() {
    return new Saveable[0];
  }

  @Override
  public boolean isSaveOnCloseNeeded() {
    return false;
  }

  @Override
  public int promptToSaveOnClose() {
    return ISaveablePart2.NO;
  }

  @Override
  public void dispose() {
    if (input.isPresent()) {
      Bridge bridge = bridge();
      bridge.detach();
      bridge.map().removePropertyListener(mapListener);
      parts.ifPresent(shown -> shown.onMap.removeSelectionChangedListener(mapSelection));
      parts.ifPresent(shown -> shown.save.withdraw());
      parts = Optional.empty();
      try {
        super.dispose();
      } finally {
        bridge.closeSession();
      }
    }
  }
}
