package org.laneless.internal.ui.manual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.ui.manual.Markdown.Block;
import org.laneless.internal.ui.manual.Markdown.Span;
import org.laneless.internal.ui.manual.Markdown.Style;

/** Sets one page of the manual in a styled text. */
final class PageText {
  private static final int GAP = 18;
  private static final int INDENT = 22;

  /** A table whose leading columns are wider than this, in points, is set as a list. */
  private static final int WIDEST_COLUMNS = 400;

  private final StyledText text;
  private final Font title;
  private final Font heading;
  private final Font code;
  private final Map<String, Integer> anchors = new HashMap<>();

  PageText(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(24, 16, 24, 16);
    text.setLineSpacing(3);
    text.setCaret(null);
    ResourceManager fonts = JFaceResources.managerFor(text);
    FontDescriptor plain = FontDescriptor.createFrom(text.getFont());
    title = fonts.create(plain.increaseHeight(7).setStyle(SWT.BOLD));
    heading = fonts.create(plain.increaseHeight(3).setStyle(SWT.BOLD));
    code = JFaceResources.getTextFont();
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange style =
              offset < 0 || offset >= text.getCharCount()
                  ? null
                  : text.getStyleRangeAtOffset(offset);
          if (event.button == 1 && style != null && style.data instanceof String target) {
            follow.accept(target);
          }
        });
  }

  Control control() {
    return text;
  }

  void show(List<Block> blocks, String anchor) {
    text.setRedraw(false);
    text.setText("");
    anchors.clear();
    Markdown.Kind previous = Markdown.Kind.TITLE;
    for (Block block : blocks) {
      boolean tight =
          previous == Markdown.Kind.HEADING
              || previous == Markdown.Kind.ITEM && block.kind() == previous;
      if (text.getCharCount() > 0 && !tight) {
        text.append("\n");
      }
      add(block);
      previous = block.kind();
    }
    text.setRedraw(true);
    text.setTopIndex(anchors.getOrDefault(anchor, 0));
    if (!anchors.containsKey(anchor)) {
      // The title is taller than a line, and would be left half hidden.
      text.setTopPixel(0);
    }
  }

  private void add(Block block) {
    switch (block.kind()) {
      case TITLE -> addHeading(block.lines().get(0), title);
      case HEADING -> addHeading(block.lines().get(0), heading);
      case PARAGRAPH -> addLine(Markdown.spans(block.lines().get(0)));
      case ITEM -> hang(addLine(Markdown.spans(block.lines().get(0))), INDENT);
      case CODE ->
          block.lines().forEach(line -> indent(addLine(List.of(new Span(line, Style.CODE, "")))));
      case TABLE -> addTable(block.lines().stream().map(Markdown::cells).toList());
    }
  }

  private void addHeading(String words, Font font) {
    String plain = words.replace("`", "");
    StyleRange range = new StyleRange(text.getCharCount(), plain.length(), null, null);
    range.font = font;
    anchors.put(Markdown.anchor(plain), addLine(Markdown.spans(plain)));
    text.setStyleRange(range);
  }

  private void addTable(List<List<String>> rows) {
    List<String> header = rows.get(0);
    int[] stops = new int[header.size() - 1];
    for (int column = 0; column < stops.length; column++) {
      int widest = 0;
      for (List<String> row : rows) {
        widest = Math.max(widest, column < row.size() ? width(row.get(column)) : 0);
      }
      stops[column] = (column == 0 ? 0 : stops[column - 1]) + widest + GAP;
    }
    if (stops.length == 0 || stops[stops.length - 1] > WIDEST_COLUMNS) {
      rows.stream().skip(1).forEach(row -> addRecord(header, row));
      return;
    }
    hang(
        addLine(List.of(new Span(String.join("\t", header).replace("`", ""), Style.BOLD, ""))),
        stops);
    rows.stream()
        .skip(1)
        .forEach(row -> hang(addLine(Markdown.spans(String.join("\t", row))), stops));
  }

  private void addRecord(List<String> header, List<String> row) {
    addLine(
        Markdown.spans(row.get(0)).stream()
            .map(span -> span.style() == Style.PLAIN ? new Span(span.text(), Style.BOLD, "") : span)
            .toList());
    for (int column = 1; column < Math.min(header.size(), row.size()); column++) {
      if (!row.get(column).isEmpty()) {
        indent(
            addLine(
                Markdown.spans(
                    (header.size() > 2 ? header.get(column) + ": " : "") + row.get(column))));
      }
    }
  }

  private int width(String cell) {
    GC gc = new GC(text);
    int width = 0;
    for (Span span : Markdown.spans(cell)) {
      gc.setFont(span.style() == Style.CODE ? code : text.getFont());
      width += gc.textExtent(span.text()).x;
    }
    gc.dispose();
    // The header is bold, and so a little wider.
    return width + width / 12;
  }

  private void hang(int line, int... stops) {
    text.setLineTabStops(line, 1, stops);
    text.setLineWrapIndent(line, 1, stops[stops.length - 1]);
  }

  private void indent(int line) {
    text.setLineIndent(line, 1, INDENT);
    text.setLineWrapIndent(line, 1, INDENT);
  }

  /** Returns the line's index. */
  private int addLine(List<Span> spans) {
    int offset = text.getCharCount();
    text.append(spans.stream().map(Span::text).collect(Collectors.joining("", "", "\n")));
    for (Span span : spans) {
      StyleRange range = new StyleRange(offset, span.text().length(), null, null);
      switch (span.style()) {
        case PLAIN -> range.fontStyle = SWT.NORMAL;
        case BOLD -> range.fontStyle = SWT.BOLD;
        case ITALIC -> range.fontStyle = SWT.ITALIC;
        case CODE -> range.font = code;
        case LINK -> {
          range.underline = true;
          range.underlineStyle = SWT.UNDERLINE_LINK;
          range.foreground = JFaceColors.getHyperlinkText(text.getDisplay());
          range.data = span.target();
        }
      }
      text.setStyleRange(range);
      offset += range.length;
    }
    return text.getLineCount() - 2;
  }
}
