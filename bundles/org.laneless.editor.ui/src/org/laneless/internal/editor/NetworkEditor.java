package org.laneless.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.services.IEvaluationService;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.validate.Finding;
import org.laneless.internal.core.validate.Fix;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.UiThread;
import org.laneless.model.Scenario;

/**
 * An editor of one stored network, from loading to closing. A subclass supplies the pages, and is
 * called on the UI thread only.
 */
public abstract class NetworkEditor extends MultiPageEditorPart implements MapSite {
  /** The path is kept because a link that has been deleted no longer knows it. */
  private record Place(IFile file, Path path) {}

  private final List<Runnable> loadListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> findingsListeners = new CopyOnWriteArrayList<>();
  private final MarkerActions markerActions =
      new MarkerActions(this, () -> openMap().flatMap(OpenMap::currentResult));
  private volatile Optional<Place> place = Optional.empty();
  private Optional<Document> document = Optional.empty();
  private Optional<OpenMap> openMap = Optional.empty();
  private Optional<EditorCommands> commands = Optional.empty();
  private Optional<FileWatch> watch = Optional.empty();
  private Optional<ScenarioBanner> banner = Optional.empty();

  /** The document is loaded, and there are no pages yet. */
  protected abstract void opened();

  /** The document is about to go, and its pages after it. */
  protected abstract void closing();

  protected abstract void findingsChanged(List<Finding> findings);

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    try {
      if (input instanceof IFileEditorInput inWorkspace) {
        setFile(inWorkspace.getFile());
      } else if (input instanceof IURIEditorInput dropped
          && "file".equals(dropped.getURI().getScheme())) {
        setFile(MapFiles.fileFor(Path.of(dropped.getURI())));
      } else {
        throw new PartInitException(input.getName() + " is not a file on this computer");
      }
    } catch (InputException problem) {
      throw new PartInitException(problem.getMessage(), problem);
    }
    OpenMaps.add(this);
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    banner = Optional.of(new ScenarioBanner(frame, this::backToBase));
    Composite pages = new Composite(frame, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pages);
    return pages;
  }

  private void backToBase() {
    // The button is about to go, and a field that loses the focus must commit to the scenario.
    setFocus();
    document.ifPresent(open -> open.activate(Optional.empty()));
  }

  @Override
  protected final void createPages() {
    commands =
        Optional.of(
            new EditorCommands(this, () -> openMap.ifPresent(map -> map.saving().revert())));
    watch = Optional.of(new FileWatch(this, this::lookAround));
    showLoading().start();
  }

  public IFile file() {
    return place.orElseThrow().file;
  }

  public boolean isLoaded() {
    return document.isPresent();
  }

  /** Only while {@link #isLoaded}. */
  @Override
  public Document document() {
    return document.orElseThrow(() -> new IllegalStateException("The map is not loaded"));
  }

  /** Those of the latest check. Just after an edit, they may name elements that have gone. */
  public List<Finding> findings() {
    return openMap.map(OpenMap::findings).orElse(List.of());
  }

  /** The listener runs after a document has opened, and after it has gone. */
  public void addLoadListener(Runnable listener) {
    loadListeners.add(listener);
  }

  public void removeLoadListener(Runnable listener) {
    loadListeners.remove(listener);
  }

  /** The listener runs when a check has brought {@link #findings} up to date. */
  public void addFindingsListener(Runnable listener) {
    findingsListeners.add(listener);
  }

  public void removeFindingsListener(Runnable listener) {
    findingsListeners.remove(listener);
  }

  /** Whether {@link #findings} are those of the document as it is now. */
  public boolean isChecked() {
    return openMap.flatMap(OpenMap::currentResult).isPresent();
  }

  /** Mends one of the findings, while the document {@link #isChecked}. */
  public void apply(Fix fix) {
    markerActions.apply(fix);
  }

  @Override
  public boolean edit(String label, Consumer<Edit> body) {
    try {
      document().edit(label, body);
      return true;
    } catch (EditRefused refused) {
      String reason = LegacyActionTools.escapeMnemonics(refused.getMessage());
      MessageDialog.openInformation(getSite().getShell(), label, reason);
      return false;
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == MapSite.class) {
      return type.cast(isLoaded() ? this : null);
    } else if (type == Document.class) {
      return type.cast(document.orElse(null));
    } else if (type == IGotoMarker.class) {
      return type.cast(markerActions);
    }
    return super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return document.filter(Document::isDirty).isPresent();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (openMap.isPresent() && !openMap.get().saving().save()) {
      // This is what stops the editor from closing.
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return isLoaded();
  }

  @Override
  public void doSaveAs() {
    openMap.ifPresent(map -> map.saving().saveAs());
  }

  @Override
  public void dispose() {
    Optional<OpenMap> last = openMap;
    watch.ifPresent(FileWatch::dispose);
    last.ifPresent(OpenMap::close);
    unload();
    commands.ifPresent(EditorCommands::dispose);
    OpenMaps.remove(this);
    place.ifPresent(
        left ->
            last.ifPresentOrElse(
                map -> map.recheck(left.file), () -> StoredCheck.schedule(left.file)));
    super.dispose();
  }

  Path path() {
    return place.orElseThrow().path;
  }

  MarkerActions markerActions() {
    return markerActions;
  }

  void checked(List<Finding> findings) {
    findingsChanged(findings);
    findingsListeners.forEach(Runnable::run);
  }

  /** Whether the part is this editor, or another view of its document that adapts to it. */
  boolean isShownBy(@Nullable Object part) {
    return part == this
        || part instanceof IEditorPart other && other.getAdapter(NetworkEditor.class) == this;
  }

  void stateChanged() {
    firePropertyChange(PROP_DIRTY);
    banner.ifPresent(
        bar -> bar.show(document.flatMap(Document::activeScenario).map(Scenario::getName)));
    commands.ifPresent(EditorCommands::update);
  }

  /** Takes another file as the document's own, after a rename, a move or Save As. */
  void moveTo(IFile file) {
    IFile left = file();
    if (!file.equals(left)) {
      setFile(file);
      firePropertyChange(PROP_INPUT);
      openMap.ifPresent(map -> map.recheck(left));
      openMap.ifPresent(OpenMap::moved);
    }
  }

  /** Drops the document with its unsaved changes, and reads the file again. */
  void reload() {
    openMap.ifPresent(OpenMap::closeForReload);
    unload();
    removePages();
    showLoading().readFile();
    activateFirstPage();
    stateChanged();
  }

  private Optional<OpenMap> openMap() {
    return openMap;
  }

  private void setFile(IFile file) {
    place = Optional.of(new Place(file, OpenMaps.pathOf(file)));
    setInput(new FileEditorInput(file));
    setPartName(file.getName());
  }

  private Loading showLoading() {
    NoticePage page = new NoticePage(getContainer());
    setPageText(addPage(page), "Map");
    return new Loading(this, page, this::open);
  }

  private void open(Loading.Loaded loaded) {
    removePages();
    document = Optional.of(loaded.document());
    openMap = Optional.of(new OpenMap(this, loaded.stamp()));
    opened();
    addContributedPages();
    activateFirstPage();
    // Each panel fills in a turn of its own, so that the window answers in between.
    Display display = getSite().getShell().getDisplay();
    loadListeners.forEach(
        listener -> UiThread.later(display, () -> loadListeners.contains(listener), listener));
    stateChanged();
    lookAround();
  }

  /** They follow the map, and stay empty until they are first shown. */
  private void addContributedPages() {
    for (IConfigurationElement page :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.laneless.editor.ui.pages")) {
      Composite holder = new Composite(getContainer(), SWT.NONE);
      holder.setLayout(new FillLayout());
      holder.setData(page);
      addPage(1, holder);
      setPageText(1, page.getAttribute("name"));
    }
  }

  @Override
  protected void pageChange(int index) {
    if (getControl(index) instanceof Composite holder
        && holder.getData() instanceof IConfigurationElement page
        && holder.getChildren().length == 0) {
      SafeRunner.run(
          () -> ((EditorPage) page.createExecutableExtension("class")).create(holder, this));
      holder.layout();
    }
    super.pageChange(index);
    // The map's commands depend on the page, which a view may turn while it keeps the focus.
    getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
  }

  @Override
  public void showMap() {
    setActivePage(0);
    getSite().getPage().bringToTop(this);
  }

  /** Brings the page with this name on its tab to the front, and returns its control. */
  public Control showPage(String name) {
    int index =
        IntStream.range(0, getPageCount())
            .filter(page -> getPageText(page).equals(name))
            .findFirst()
            .orElseThrow();
    setActivePage(index);
    getSite().getPage().activate(this);
    return getControl(index);
  }

  private void unload() {
    if (isLoaded()) {
      closing();
      document = Optional.empty();
      openMap = Optional.empty();
      loadListeners.forEach(Runnable::run);
      commands.ifPresent(EditorCommands::update);
    }
  }

  /** The active page goes last, or each of the others would become active in turn. */
  private void removePages() {
    while (getPageCount() > 0) {
      int last = getPageCount() - 1;
      removePage(last == getActivePage() ? 0 : last);
    }
  }

  private void activateFirstPage() {
    setActivePage(0);
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  private void lookAround() {
    boolean active = isShownBy(getSite().getPage().getActiveEditor());
    if (active) {
      commands.ifPresent(EditorCommands::update);
    }
    Shell shell = getSite().getShell();
    boolean mayAsk = active && shell.getDisplay().getActiveShell() == shell;
    openMap.ifPresent(map -> map.saving().lookAtDisk(mayAsk));
  }
}
