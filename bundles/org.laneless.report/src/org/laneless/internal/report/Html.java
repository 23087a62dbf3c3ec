package org.laneless.internal.report;

import java.util.List;

/** Builds a page. Every method but {@link #markup} escapes the text that it is given. */
final class Html {
  /** The heading of a table's column, and the style class of its cells. */
  record Column(String heading, String style) {
    static Column text(String heading) {
      return new Column(heading, "text");
    }

    static Column number(String heading) {
      return new Column(heading, "number");
    }

    static Column code(String heading) {
      return new Column(heading, "code");
    }
  }

  private final StringBuilder page = new StringBuilder();

  Html markup(String markup) {
    page.append(markup);
    return this;
  }

  Html element(String tag, String text) {
    return markup("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
  }

  Html element(String tag, String style, String text) {
    return markup("<" + tag + " class='" + style + "'>" + escape(text) + "</" + tag + ">\n");
  }

  Html table(List<Column> columns, List<List<String>> rows) {
    markup("<div class='table'><table><thead><tr>");
    columns.forEach(column -> element("th", column.style(), column.heading()));
    markup("</tr></thead><tbody>");
    for (List<String> row : rows) {
      markup("<tr>");
      for (int i = 0; i < row.size(); i++) {
        element("td", columns.get(i).style(), row.get(i));
      }
      markup("</tr>");
    }
    return markup("</tbody></table></div>\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
