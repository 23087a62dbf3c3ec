package org.laneless.internal.io.tntp;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.text.Format;
import org.laneless.internal.io.text.InputFile;

/** Reads and writes a TNTP flow file: two nodes, a volume and a cost for each link. */
public final class TntpFlows {
  /** A row. */
  record Flow(long from, long to, double volume, double cost) {}

  /** Takes rows in turn. */
  public interface FlowReader {
    void read(String place, long from, long to, double volume) throws InputException;
  }

  private static final Pattern HEADING =
      Pattern.compile("(?im)^[~\\h]*(from|tail)\\h+(to|head)\\h+volume\\h+cost[\\h;]*$");

  private TntpFlows() {}

  /** Most flow files have no metadata, so only their heading tells them from other tables. */
  public static boolean isFlowFile(InputFile file) throws IOException {
    return (file.format() == Format.TNTP || file.format() == Format.TEXT)
        && file.showsEarly(HEADING);
  }

  public static void read(InputFile file, FlowReader reader) throws IOException, InputException {
    TntpLines lines = new TntpLines(file);
    lines.read(
        InputFile.Stage.WHOLE,
        comment -> {},
        line -> {
          if (HEADING.matcher(line).matches()) {
            return;
          }
          String[] cells = TntpLines.words(TntpLines.body(line).replace(':', ' '));
          if (cells.length != 4) {
            throw lines.error(
                "expected two nodes, a volume and a cost, but found " + InputFile.quote(line));
          }
          reader.read(
              lines.place(),
              lines.id("the node", cells[0]),
              lines.id("the node", cells[1]),
              lines.amount("the volume", cells[2]));
        });
  }

  static void write(List<Flow> flows, Writer out) throws IOException {
    out.write("From\tTo\tVolume\tCost\n");
    for (Flow flow : flows) {
      out.write(flow.from + "\t" + flow.to + "\t" + TntpTables.plain(flow.volume));
      out.write("\t" + TntpTables.plain(flow.cost) + "\n");
    }
  }
}
