package org.laneless.internal.matrices.grid;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.laneless.internal.matrices.grid.Frame.Track;
import org.laneless.internal.matrices.sheet.Axis;
import org.laneless.internal.ui.Drags;

/** The keys and the mouse of a grid, which act as in a spreadsheet. */
final class GridInput {
  private static final int DRAG_SCROLL_MILLIS = 60;

  private final MatrixGrid grid;
  private final CellEditor editor;
  private final Canvas canvas;
  private final Runnable keepDragging = this::drag;
  private Point pointer = new Point(0, 0);
  private boolean dragging;
  private boolean wholeRows;
  private boolean wholeColumns;

  GridInput(MatrixGrid grid, CellEditor editor) {
    this.grid = grid;
    this.editor = editor;
    canvas = grid.control();
    Drags.endAtRelease(canvas);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, this::traverse);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseUp, event -> dragging = false);
    canvas.addListener(SWT.MouseHover, this::hover);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          pointer = new Point(event.x, event.y);
          dragging &= (event.stateMask & SWT.BUTTON1) != 0;
          canvas.setToolTipText(null);
          drag();
        });
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (event.button == 1 && !wholeRows && !wholeColumns) {
            dragging = false;
            editor.open(Optional.empty());
          }
        });
  }

  /** Tab goes along a row, and leaves the grid from either end of it. */
  private void traverse(Event event) {
    int column = grid.selection().column();
    event.doit =
        switch (event.detail) {
          case SWT.TRAVERSE_TAB_NEXT -> column == grid.sheet().axis().size() - 1;
          case SWT.TRAVERSE_TAB_PREVIOUS -> column == 0;
          case SWT.TRAVERSE_PAGE_NEXT, SWT.TRAVERSE_PAGE_PREVIOUS -> true;
          default -> false;
        };
  }

  private void key(Event event) {
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    boolean far = (event.stateMask & SWT.MOD1) != 0;
    int all = grid.sheet().axis().size();
    int step = far ? all : 1;
    int page = grid.frame().rows().page();
    switch (event.keyCode) {
      case SWT.ARROW_UP -> grid.move(-step, 0, shift);
      case SWT.ARROW_DOWN -> grid.move(step, 0, shift);
      case SWT.ARROW_LEFT -> grid.move(0, -step, shift);
      case SWT.ARROW_RIGHT -> grid.move(0, step, shift);
      case SWT.PAGE_UP -> grid.move(-page, 0, shift);
      case SWT.PAGE_DOWN -> grid.move(page, 0, shift);
      case SWT.HOME -> grid.move(far ? -all : 0, -all, shift);
      case SWT.END -> grid.move(far ? all : 0, all, shift);
      case SWT.TAB -> grid.move(0, shift ? -1 : 1, false);
      case SWT.CR, SWT.KEYPAD_CR -> editor.open(Optional.empty());
      case SWT.BS -> editor.open(Optional.of(""));
      default -> {
        if (!Character.isISOControl(event.character)
            && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
          editor.open(Optional.of(String.valueOf(event.character).strip()));
        } else {
          // The workbench runs Delete's command only if the key has not been used.
          return;
        }
      }
    }
    event.doit = false;
  }

  private void press(Event event) {
    editor.leave();
    canvas.setFocus();
    Frame frame = grid.frame();
    wholeRows = frame.columns().isMargin(event.x);
    wholeColumns = frame.rows().isMargin(event.y);
    int row = wholeColumns ? 0 : frame.rows().at(event.y);
    int column = wholeRows ? 0 : frame.columns().at(event.x);
    if (event.button != 1 && grid.range().hasRow(row) && grid.range().hasColumn(column)) {
      return;
    }
    CellSelection before = grid.selection();
    grid.select(
        (event.stateMask & SWT.SHIFT) == 0
            ? CellSelection.of(row, column)
            : CellSelection.of(wholeColumns ? 0 : before.row(), wholeRows ? 0 : before.column()));
    pointer = new Point(event.x, event.y);
    dragging = true;
    drag();
    dragging = event.button == 1;
  }

  /** Goes on scrolling while the pointer is held beyond the cells. */
  private void drag() {
    if (!dragging || canvas.isDisposed()) {
      return;
    }
    Track rows = grid.frame().rows();
    Track columns = grid.frame().columns();
    int row = wholeColumns ? rows.zones() - 1 : rows.at(pointer.y);
    int column = wholeRows ? columns.zones() - 1 : columns.at(pointer.x);
    CellSelection reached = grid.selection().reaching(row, column);
    if (!reached.equals(grid.selection())) {
      grid.select(reached);
    }
    boolean down = !wholeColumns && rows.isMargin(pointer.y);
    boolean across = !wholeRows && columns.isMargin(pointer.x);
    if (down || across) {
      grid.scrollTo(down ? rows.showing(row) : rows, across ? columns.showing(column) : columns);
      canvas.getDisplay().timerExec(DRAG_SCROLL_MILLIS, keepDragging);
    }
  }

  /** Headings may be cut short, so they have their whole text as a tip. */
  private void hover(Event event) {
    Track rows = grid.frame().rows();
    Track columns = grid.frame().columns();
    Axis axis = grid.sheet().axis();
    if (rows.isMargin(event.y) != columns.isMargin(event.x)) {
      String tip =
          rows.isMargin(event.y)
              ? "To " + axis.label(columns.at(event.x))
              : "From " + axis.label(rows.at(event.y));
      canvas.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
    }
  }
}
