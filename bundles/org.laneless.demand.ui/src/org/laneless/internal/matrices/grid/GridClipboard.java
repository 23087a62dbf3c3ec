package org.laneless.internal.matrices.grid;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.laneless.internal.core.InputException;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.text.DecimalMark;
import org.laneless.internal.matrices.sheet.Axis;
import org.laneless.internal.matrices.sheet.Block;
import org.laneless.internal.matrices.sheet.Range;
import org.laneless.internal.matrices.sheet.Sheet;
import org.laneless.internal.matrices.sheet.SheetText;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Ask;
import org.laneless.internal.ui.Clipboards;
import org.laneless.internal.ui.Work;
import org.osgi.framework.FrameworkUtil;

/** The Edit menu's commands for a grid, and its context menu. */
public final class GridClipboard {
  /** Up to this many cells or letters take no time worth a progress dialog. */
  private static final int FEW = 20_000;

  private static final String COMMAS = "copyDecimalCommas";

  private final MatrixGrid grid;
  private final MatrixGrid.Owner owner;
  private final Control control;
  private final IDialogSettings settings =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(GridClipboard.class))
          .getDialogSettings();

  /** What came from here needs no question about its decimal mark. */
  private int copiedHash;

  public GridClipboard(
      MatrixGrid grid,
      MatrixGrid.Owner owner,
      IHandlerService handlers,
      Consumer<IMenuManager> further) {
    this.grid = grid;
    this.owner = owner;
    control = grid.control();
    Map<String, IAction> commands = new LinkedHashMap<>();
    commands.put(IWorkbenchCommandConstants.EDIT_CUT, Actions.of("Cu&t", this::cut));
    commands.put(IWorkbenchCommandConstants.EDIT_COPY, Actions.of("&Copy", () -> copy(false)));
    commands.put(IWorkbenchCommandConstants.EDIT_PASTE, Actions.of("&Paste", this::paste));
    commands.put(
        IWorkbenchCommandConstants.EDIT_DELETE, Actions.of("C&lear", () -> clear("Clear Trips")));
    commands.put(
        IWorkbenchCommandConstants.EDIT_SELECT_ALL, Actions.of("Select &All", grid::selectAll));
    List<IHandlerActivation> active = new ArrayList<>();
    Listener release =
        event -> {
          handlers.deactivateHandlers(active);
          active.clear();
        };
    control.addListener(SWT.FocusOut, release);
    control.addListener(SWT.Dispose, release);
    control.addListener(
        SWT.FocusIn,
        event -> {
          release.handleEvent(event);
          commands.forEach(
              (id, action) -> active.add(handlers.activateHandler(id, new ActionHandler(action))));
        });
    MenuManager menu = new MenuManager();
    commands.values().forEach(menu::add);
    menu.add(new Separator());
    menu.add(Actions.of("Copy with &Headings", () -> copy(true)));
    menu.add(commaSwitch());
    menu.add(new Separator());
    further.accept(menu);
    control.setMenu(menu.createContextMenu(control));
    control.addDisposeListener(event -> menu.dispose());
  }

  private IAction commaSwitch() {
    IAction commas =
        Actions.of(
            "Copy with &Decimal Commas",
            () -> settings.put(COMMAS, copyMark() != DecimalMark.COMMA));
    commas.setChecked(copyMark() == DecimalMark.COMMA);
    return commas;
  }

  /** Until the user chooses, the mark that a spreadsheet on this computer expects. */
  private DecimalMark copyMark() {
    boolean commas =
        settings.get(COMMAS) == null
            ? DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                    .getDecimalSeparator()
                == ','
            : settings.getBoolean(COMMAS);
    return commas ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private void cut() {
    if (owner.mayEdit() && copy(false)) {
      clear("Cut Trips");
    }
  }

  private void clear(String label) {
    if (owner.mayEdit() && grid.sheet().sum(grid.range()) != 0) {
      owner.write(label, Block.filled(grid.range(), 0));
    }
  }

  private boolean copy(boolean headings) {
    Sheet sheet = grid.sheet();
    Range range = grid.range();
    DecimalMark mark = copyMark();
    Optional<String> text =
        run(
            "Copy",
            range.cells(),
            progress -> SheetText.write(sheet, range, headings, mark, progress));
    if (text.isPresent()) {
      Clipboards.put(text.get());
      copiedHash = text.get().hashCode();
    }
    return text.isPresent();
  }

  private void paste() {
    if (!owner.mayEdit()) {
      return;
    }
    String text = Clipboards.text();
    Axis axis = grid.sheet().axis();
    Range range = grid.range();
    Optional<SheetText> cells = run("Paste", text.length(), progress -> new SheetText(text, axis));
    cells
        .flatMap(read -> markOf(read, text.hashCode() == copiedHash))
        .flatMap(
            mark ->
                run("Paste", text.length(), progress -> cells.get().read(range, mark, progress)))
        .ifPresent(
            block -> {
              owner.write(cells.get().isHeaded() ? "Paste Trips by Zone" : "Paste Trips", block);
              grid.select(block.extent());
            });
  }

  private Optional<DecimalMark> markOf(SheetText cells, boolean ours) {
    Optional<DecimalMark> evident = cells.evidentMark();
    if (evident.isPresent()) {
      return evident;
    }
    Optional<String> doubt = cells.doubtfulCell();
    if (doubt.isEmpty() || ours) {
      return Optional.of(copyMark());
    }
    List<DecimalMark> marks = List.of(DecimalMark.values());
    String[] readings =
        Stream.concat(
                marks.stream()
                    .map(mark -> mark.parse(doubt.get()))
                    .map(
                        trips ->
                            trips < 1000
                                ? "About " + Math.round(trips)
                                : "Exactly " + Math.round(trips)),
                Stream.of(IDialogConstants.CANCEL_LABEL))
            .toArray(String[]::new);
    int answer =
        Ask.choice(
            control.getShell(),
            "Paste",
            "The clipboard has numbers such as "
                + doubt.get()
                + ", which can be read in two ways. How many trips is that?",
            readings);
    return answer >= 0 && answer < marks.size() ? Optional.of(marks.get(answer)) : Optional.empty();
  }

  private <T> Optional<T> run(String title, int size, Work.Task<T> task) {
    if (size > FEW) {
      return Work.modal(control.getShell(), title, task);
    }
    try {
      return Optional.ofNullable(task.run(Progress.NONE));
    } catch (InputException problem) {
      Work.showError(control.getShell(), title, Work.explain(problem));
      return Optional.empty();
    }
  }
}
