package org.laneless.internal.panels.outline;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.attributes.Branch;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.follow.EditorLink;
import org.laneless.internal.panels.follow.LatestRead;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Menus;
import org.laneless.model.Element;

/** The filter and the tree of the Outline, in step with one map. */
final class OutlineTree implements EditorLink.Panel, ITreeContentProvider {
  /** A larger selection is not marked, as each of its rows would have to be made. */
  private static final int MOST_MARKED = 20;

  private static final int MOST_OPENED_BY_FILTER = 150;
  private static final Branch EMPTY = new Branch("", "", List.of(), List.of());

  final Composite box;
  final TreeViewer viewer;
  private final EditorLink link;
  private final Text filter;
  private final LatestRead reading;
  private final Throttler later;
  private Branch root = EMPTY;
  private String notice = "";
  private String filtered = "";
  private boolean stale;
  private boolean syncing;

  /** Branches that were opened only to show the map's selection, and close when that moves on. */
  private Set<Object> borrowed = Set.of();

  OutlineTree(Composite parent, NetworkEditor editor) {
    link = new EditorLink(editor, this);
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(box);
    filter = new Text(box, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Name, id or road type");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    viewer = new TreeViewer(box, SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(this);
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineLabels()));
    viewer.setInput(link);
    reading = new LatestRead("Outlining the map", box);
    later = new Throttler(box.getDisplay(), Duration.ofMillis(250), this::refresh);
    filter.addListener(SWT.Modify, event -> refresh());
    viewer.addSelectionChangedListener(event -> selectOnMap(chosen(false)));
    viewer.addDoubleClickListener(event -> open(viewer.getStructuredSelection().getFirstElement()));
    viewer
        .getTree()
        .addListener(
            SWT.Paint,
            event -> {
              if (stale) {
                later.throttledAsyncExec();
              }
            });
    createMenu();
    link.connect(box);
  }

  @Override
  public void loaded() {
    reading.cancel();
    show(EMPTY, link.site().isPresent() ? "" : "The map is not open yet.");
    refresh();
  }

  @Override
  public void changed(Change change) {
    later.throttledAsyncExec();
  }

  @Override
  public void selected() {
    if (syncing || !box.isVisible()) {
      stale |= !syncing;
      return;
    }
    List<Element> selection = link.site().map(MapSite::selection).orElse(List.of());
    List<Element> marked = chosen(false);
    if (marked.size() == selection.size() && new HashSet<>(marked).containsAll(selection)) {
      return;
    }
    List<List<Object>> paths =
        selection.size() > MOST_MARKED
            ? List.of()
            : selection.stream().map(root::pathTo).filter(path -> !path.isEmpty()).toList();
    Set<Object> needed = new HashSet<>();
    paths.forEach(path -> needed.addAll(path.subList(0, path.size() - 1)));
    quietly(
        () -> {
          Set<Object> open = new HashSet<>(List.of(viewer.getExpandedElements()));
          open.removeAll(borrowed);
          borrowed.stream()
              .filter(branch -> !needed.contains(branch) && viewer.getExpandedState(branch))
              .forEach(branch -> viewer.setExpandedState(branch, false));
          needed.removeAll(open);
          borrowed = needed;
          viewer.setSelection(
              new TreeSelection(
                  paths.stream()
                      .map(path -> new TreePath(path.toArray()))
                      .toArray(TreePath[]::new)),
              true);
        });
  }

  @Override
  public Object[] getElements(Object input) {
    return root.groups().isEmpty() ? new Object[] {notice} : root.groups().toArray();
  }

  @Override
  public Object[] getChildren(Object row) {
    return row instanceof Branch branch ? branch.children().toArray() : new Object[0];
  }

  @Override
  @SuppressWarnings("null") // Rows are found by their paths.
  public Object getParent(Object row) {
    return null;
  }

  @Override
  public boolean hasChildren(Object row) {
    return row instanceof Branch;
  }

  private void refresh() {
    // A hidden outline catches up when it is next painted.
    stale = box.isDisposed() || !box.isVisible();
    if (!stale) {
      String text = filter.getText().strip();
      link.site()
          .ifPresent(
              site ->
                  reading.start(
                      site.document(),
                      (network, progress) -> Branch.of(network, text, progress),
                      next -> {
                        show(next, text.isEmpty() ? "The map is empty." : "Nothing matches.");
                        if (!text.equals(filtered)) {
                          filtered = text;
                          quietly(this::openMatches);
                        }
                        selected();
                      }));
    }
  }

  private void show(Branch next, String ifEmpty) {
    root = next;
    notice = ifEmpty;
    quietly(viewer::refresh);
  }

  private void openMatches() {
    viewer.collapseAll();
    borrowed = Set.of();
    if (!filtered.isEmpty()) {
      int matches = root.groups().stream().mapToInt(kind -> kind.elements().size()).sum();
      viewer.expandToLevel(matches <= MOST_OPENED_BY_FILTER ? 3 : 2);
    }
  }

  private void selectOnMap(List<Element> elements) {
    if (!syncing && !elements.isEmpty()) {
      borrowed = Set.of();
      quietly(() -> link.site().ifPresent(site -> site.select(elements)));
    }
  }

  private void open(@Nullable Object row) {
    if (row instanceof Branch) {
      viewer.setExpandedState(row, !viewer.getExpandedState(row));
    } else {
      reveal(chosen(false));
    }
  }

  private void reveal(List<Element> elements) {
    if (!elements.isEmpty()) {
      quietly(() -> link.site().ifPresent(site -> site.reveal(elements)));
    }
  }

  /** A click on a branch selects nothing, since it may hold a million nodes. Its menu does. */
  private List<Element> chosen(boolean withBranches) {
    Stream<?> rows = viewer.getStructuredSelection().stream();
    return rows.flatMap(
            row ->
                withBranches && row instanceof Branch branch
                    ? branch.elements().stream()
                    : Stream.of(row))
        .filter(row -> row instanceof Element element && element.eContainer() != null)
        .map(Element.class::cast)
        .distinct()
        .toList();
  }

  private void createMenu() {
    Menus.attach(
        viewer.getTree(),
        menu -> {
          menu.add(Actions.of("&Select on Map", () -> selectOnMap(chosen(true))));
          menu.add(Actions.of("&Zoom To", () -> reveal(chosen(true))));
        });
    viewer
        .getTree()
        .addListener(
            SWT.MenuDetect,
            event -> event.doit = !root.groups().isEmpty() && !viewer.getSelection().isEmpty());
  }

  /** So that a selection does not echo between the tree and the map. */
  private void quietly(Runnable work) {
    syncing = true;
    try {
      work.run();
    } finally {
      syncing = false;
    }
  }
}
