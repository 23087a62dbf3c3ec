package org.laneless.internal.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;

/**
 * A CSV file as people save it, read a row at a time. The separator is the one that reveals a
 * header with the columns asked for.
 */
public final class Table {
  /** Takes the rows in turn. */
  public interface RowReader {
    void read(Row row) throws IOException, InputException;
  }

  private static final String SEPARATORS = ",;\t|";
  private static final int MAX_TITLE_ROWS = 50;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");
  private static final Pattern EDGE_SPACE =
      Pattern.compile("^[\\h\\v\u200B]+|(?<![\\h\\v\u200B])[\\h\\v\u200B]+$");

  private final InputFile file;
  private final char separator;
  private final long headerLine;
  private final List<String> headings;

  /** For each column that has had a number such as 1,234: the mark that it is read with. */
  private final Map<Integer, DecimalMark> marks = new HashMap<>();

  private Table(InputFile file, char separator, long headerLine, List<String> headings) {
    this.file = file;
    this.separator = separator;
    this.headerLine = headerLine;
    this.headings = headings;
  }

  public static Table open(InputFile file, Column... required) throws IOException, InputException {
    List<Column> fewestMissing = List.of(required);
    for (char separator : SEPARATORS.toCharArray()) {
      try (CsvReader<CsvRecord> csv = csv(file, separator, InputFile.Stage.SILENT)) {
        for (CsvRecord record : csv.stream().limit(MAX_TITLE_ROWS).toList()) {
          List<String> cells = cells(record);
          List<Column> missing =
              Stream.of(required).filter(column -> column.in(cells) < 0).toList();
          if (missing.isEmpty()) {
            return new Table(file, separator, record.getStartingLineNumber(), cells);
          } else if (missing.size() < fewestMissing.size()) {
            fewestMissing = missing;
          }
        }
      } catch (CsvParseException problem) {
        throw damaged(file, problem);
      }
    }
    throw file.error(
        "no header row has "
            + (fewestMissing.size() == 1 ? "the column " : "the columns ")
            + names(fewestMissing)
            + "; the table needs a header such as "
            + names(List.of(required)));
  }

  private static String names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining(","));
  }

  private static CsvReader<CsvRecord> csv(InputFile file, char separator, InputFile.Stage stage)
      throws IOException {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(file.text(stage));
  }

  private static InputException damaged(InputFile file, CsvParseException problem) {
    if (problem.getCause() instanceof CancellationException cancelled) {
      throw cancelled;
    } else if (problem.getCause() instanceof OutOfMemoryError memory) {
      throw memory;
    }
    return file.error("a row is too long to be part of a table; is a closing quote missing?");
  }

  private static List<String> cells(CsvRecord record) {
    return record.getFields().stream().map(Table::trim).toList();
  }

  private static String trim(String cell) {
    boolean bare =
        cell.isEmpty()
            || Character.isLetterOrDigit(cell.charAt(0))
                && Character.isLetterOrDigit(cell.charAt(cell.length() - 1));
    return bare ? cell : EDGE_SPACE.matcher(cell).replaceAll("");
  }

  public List<String> headings() {
    return headings;
  }

  /** The column's position, or -1. */
  public int find(Column column) throws InputException {
    int index = column.in(headings);
    if (index >= 0 && headings.lastIndexOf(headings.get(index)) != index) {
      throw file.error(
          "line " + headerLine, "two columns are called " + InputFile.quote(headings.get(index)));
    }
    return index;
  }

  /** Leaves out empty rows, comments, repeats of the header and rows of totals. */
  public void forEachRow(RowReader reader) throws IOException, InputException {
    forEachRow(
        InputFile.Stage.WHOLE,
        row -> {
          String first = row.cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
          if (TOTAL.matcher(first).matches()) {
            file.warn("a row of totals was left out", row.place());
          } else if (!first.isEmpty() && !row.isComment() && !row.cells.equals(headings)) {
            row.checkWidth();
            reader.read(row);
          }
        });
  }

  private void forEachRow(InputFile.Stage stage, RowReader reader)
      throws IOException, InputException {
    try (CsvReader<CsvRecord> csv = csv(file, separator, stage)) {
      for (CsvRecord record : csv) {
        if (record.getStartingLineNumber() > headerLine) {
          reader.read(new Row(record.getStartingLineNumber(), cells(record)));
        }
      }
    } catch (CsvParseException problem) {
      throw damaged(file, problem);
    }
  }

  /** The decimal marks of those numbers in a column that can be read in only one way. */
  private Set<DecimalMark> evidentMarks(int column) throws IOException, InputException {
    Set<DecimalMark> evident = new HashSet<>();
    forEachRow(
        InputFile.Stage.SILENT,
        row -> {
          boolean point = !Double.isNaN(DecimalMark.POINT.parse(row.text(column)));
          boolean comma = !Double.isNaN(DecimalMark.COMMA.parse(row.text(column)));
          if (point != comma) {
            evident.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
          }
        });
    return evident;
  }

  /** A row below the header. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    public String place() {
      return "line " + line;
    }

    /** Empty where the row, or the table, has no such column. */
    public String text(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public long id(int column) throws InputException {
      return Numbers.whole(text(column)).orElseThrow(() -> bad(column, "is not a whole number"));
    }

    public double number(int column) throws IOException, InputException {
      String text = text(column);
      double point = DecimalMark.POINT.parse(text);
      if (!Double.isNaN(point) && separator == ',' && text.indexOf(',') < 0) {
        return point;
      }
      double comma = DecimalMark.COMMA.parse(text);
      if (Double.isNaN(point) && Double.isNaN(comma)) {
        throw bad(column, "is not a number");
      } else if (Double.isNaN(point) || point == comma) {
        return comma;
      } else if (Double.isNaN(comma)) {
        return point;
      }
      if (!marks.containsKey(column)) {
        marks.put(column, settleMark(column));
      }
      return marks.get(column) == DecimalMark.POINT ? point : comma;
    }

    private DecimalMark settleMark(int column) throws IOException, InputException {
      Set<DecimalMark> evident = evidentMarks(column);
      boolean hasComma = text(column).contains(",");
      if (evident.size() == 1) {
        return evident.iterator().next();
      } else if (!evident.isEmpty() || hasComma && separator != ';') {
        throw bad(
            column,
            "may be a decimal or have a thousands separator; save the numbers with a decimal point and no separator");
      } else if (separator == ';') {
        file.warn(
            "numbers such as " + text(column) + " were read as decimals, not as thousands",
            place());
      }
      return hasComma ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** A cell such as #REF! or #N/A is a spreadsheet's error, and its row must not vanish. */
    private boolean isComment() {
      return text(0).startsWith("# ")
          || text(0).startsWith("#") && cells.stream().skip(1).allMatch(String::isEmpty);
    }

    private void checkWidth() throws InputException {
      for (int column = headings.size(); column < cells.size(); column++) {
        if (!cells.get(column).isEmpty()) {
          throw file.error(
              place(),
              "the row has more cells than the header; put quotes around a value that holds the separator");
        }
      }
    }

    /** An error about a cell. The complaint follows its value. */
    public InputException bad(int column, String complaint) {
      String heading = "column " + InputFile.quote(headings.get(column));
      return file.error(
          place(),
          text(column).isEmpty()
              ? heading + " is empty"
              : InputFile.quote(text(column)) + " in " + heading + " " + complaint);
    }
  }
}
