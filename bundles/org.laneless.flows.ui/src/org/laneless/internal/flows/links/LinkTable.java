package org.laneless.internal.flows.links;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.core.edit.Counts;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.flows.CountIds;
import org.laneless.internal.flows.Courses;
import org.laneless.internal.flows.ShownRun;
import org.laneless.internal.flows.Slice;
import org.laneless.internal.flows.Views;
import org.laneless.internal.flows.inspect.Questions;
import org.laneless.internal.panels.follow.EditorLink;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Errand;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.files.Import;
import org.laneless.internal.ui.tables.DataTable;
import org.laneless.model.Element;
import org.locationtech.jts.geom.Envelope;

/** The link table of one map, in step with its selection. */
final class LinkTable implements EditorLink.Panel {
  private record Listing(int[] rows, IntFunction<String> countId) {}

  private final NetworkEditor editor;
  private final ShownRun shown;
  private final Errand listing = new Errand();
  private final Composite pane;
  private final Composite bar;
  private final Text search;
  private final Button connectors;
  private final Label summary;
  private final Label notice;
  private final DataTable table;

  /** What the rows are of, and what they soon will be. */
  private Optional<Slice> listed = Optional.empty();

  private Optional<Slice> wanted = Optional.empty();
  private Map<String, Double> counts = Map.of();
  private List<String> countedIds = List.of();
  private IntFunction<String> countId = link -> "";

  /** What the map selects because of the table's own selection. */
  private List<Element> chosen = List.of();

  LinkTable(Composite parent, NetworkEditor editor) {
    this.editor = editor;
    shown = ShownRun.of(editor);
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 3).spacing(0, 3).applyTo(pane);
    notice =
        Ink.remark(pane, "Show a run in the Flows view or the Assignment view to list its links.");
    bar = new Composite(pane, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    search = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Street or link");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(search);
    search.addListener(SWT.Modify, event -> list());
    connectors = Buttons.check(bar);
    connectors.setText("Connectors");
    connectors.addListener(SWT.Selection, event -> list());
    summary = new Label(bar, SWT.NONE);
    Ink.paint(summary, Ink.quiet());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(summary);
    table = new DataTable(pane, "links");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
    table.sortBy(LinkRows.RATIO, true);
    table.onSelect(this::reveal);
    table.onOpen(this::enterCount);
    table.onMenu(this::fillMenu);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.add(Views.tool("Import Counts…", "import", () -> Import.COUNTS.into(editor)));
    tools.add(Views.tool("Copy", "copy", table::copy));
    tools.add(Views.tool("Export as CSV…", "export", table::export));
    tools.createControl(bar);
    pane.addDisposeListener(
        event -> {
          listing.stop();
          tools.dispose();
        });
    shown.follow(pane, this::runChanged);
    new EditorLink(editor, this).connect(pane);
  }

  Control control() {
    return pane;
  }

  @Override
  public void loaded() {
    list();
  }

  @Override
  public void changed(Change change) {
    if (change.settings() && !(counts.equals(currentCounts()) && countedIds.equals(currentIds()))) {
      list();
    }
  }

  @Override
  public void selected() {
    if (editor.isLoaded() && !editor.selection().equals(chosen)) {
      chosen = List.copyOf(editor.selection());
      listed.ifPresent(slice -> table.select(Courses.linksOf(slice.run(), chosen)));
    }
  }

  private void runChanged() {
    if (!shown.slice().equals(wanted)) {
      list();
    }
  }

  private Map<String, Double> currentCounts() {
    String className = wanted.map(slice -> slice.style().className()).orElse("");
    return editor.isLoaded() ? Counts.of(editor.document().network(), className) : Map.of();
  }

  private List<String> currentIds() {
    return editor.isLoaded() ? CountIds.countedIn(editor.document().network()) : List.of();
  }

  private void list() {
    wanted = shown.slice().filter(slice -> editor.isLoaded());
    counts = currentCounts();
    countedIds = currentIds();
    Widgets.setShown(notice, wanted.isEmpty());
    Widgets.setShown(bar, wanted.isPresent());
    Widgets.setShown(table.control(), wanted.isPresent());
    if (wanted.isEmpty()) {
      listing.stop();
      listed = Optional.empty();
      table.show(List.of(), 0);
      return;
    }
    Slice slice = wanted.get();
    String words = search.getText();
    boolean all = connectors.getSelection();
    List<String> counted = countedIds;
    listing.start(
        "Listing links",
        progress ->
            new Listing(
                LinkRows.matching(slice.run(), slice.style(), words, all),
                slice.countIds().given(counted)),
        found -> fill(slice, found),
        summary::setText);
  }

  private void fill(Slice slice, Listing found) {
    int[] rows = found.rows;
    RunResult run = slice.run();
    int[] selection =
        listed.isPresent()
            ? ids(table.selection()).stream().mapToInt(run::indexOf).toArray()
            : Courses.linksOf(run, editor.selection());
    listed = Optional.of(slice);
    countId = found.countId;
    Map<String, Double> counted = counts;
    table.show(
        LinkRows.columns(
            run,
            slice.style().className(),
            link -> counted.getOrDefault(found.countId.apply(link), Double.NaN)),
        rows);
    table.select(selection);
    boolean filtered = slice.style().leastFlow() > 0 || slice.style().leastRatio() > 0;
    String text =
        Numbers.count(rows.length)
            + (rows.length == 1 ? " link" : " links")
            + (filtered ? ", filtered, in " : " in ")
            + slice.title();
    summary.setText(LegacyActionTools.escapeMnemonics(text));
    summary.setToolTipText(summary.getText());
  }

  private Set<String> ids(int[] links) {
    return listed.stream()
        .flatMap(slice -> IntStream.of(links).mapToObj(slice.run()::id))
        .collect(Collectors.toSet());
  }

  private void reveal(int[] links) {
    if (links.length == 0 || listed.isEmpty()) {
      return;
    }
    RunResult run = listed.get().run();
    // One link gets a pin instead, since the handles of a selected street would hide its bands.
    chosen =
        links.length == 1 ? List.of() : Courses.elementsOf(run, links, editor.document().network());
    editor.select(chosen);
    shown.focus().mark(links.length == 1 ? run.id(links[0]) : "");
    Envelope extent = new Envelope();
    IntStream.of(links).forEach(link -> extent.expandToInclude(Courses.extent(run, link)));
    editor.show(Courses.withSurroundings(run, extent));
  }

  private void fillMenu(IMenuManager menu) {
    int[] links = table.selection();
    if (links.length == 1) {
      String id = listed.orElseThrow().run().id(links[0]);
      menu.add(Actions.of("&Select Link", () -> Questions.selectLink(shown, id)));
      menu.add(Actions.of("E&nter Count…", () -> enterCount(links[0])));
    }
    Set<String> ids = IntStream.of(links).mapToObj(countId).collect(Collectors.toSet());
    if (ids.stream().anyMatch(counts::containsKey)) {
      String label = ids.size() == 1 ? "Clear Count" : "Clear Counts";
      String className = listed.orElseThrow().style().className();
      menu.add(Actions.of(label, () -> editor.edit(label, Counts.clear(ids, className))));
    }
  }

  private void enterCount(int link) {
    Slice slice = listed.orElseThrow();
    String id = countId.apply(link);
    String className = slice.style().className();
    String question =
        (className.isEmpty() ? "Vehicles of all classes" : "Vehicles of the class " + className)
            + " counted in an hour on "
            + Courses.describe(slice.run(), link)
            + ". Leave it empty for no count.";
    InputDialog dialog =
        new InputDialog(
            pane.getShell(),
            "Enter Count",
            LegacyActionTools.escapeMnemonics(question),
            Numbers.text(counts.get(id)),
            text -> {
              try {
                Counts.typed(id, className, text);
                return null;
              } catch (EditRefused refusal) {
                return refusal.getMessage();
              }
            });
    if (dialog.open() == Window.OK && editor.isLoaded()) {
      editor.edit("Set Count", Counts.typed(id, className, dialog.getValue()));
    }
  }
}
