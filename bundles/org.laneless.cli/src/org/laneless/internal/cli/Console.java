package org.laneless.internal.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Memory;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.ReadOptions;

/** Results go to standard output; progress, warnings and errors to standard error. */
final class Console implements Progress, AutoCloseable {
  private static final long NANOS_BETWEEN_REPORTS = TimeUnit.SECONDS.toNanos(1);

  private final PrintWriter out = plain(System.out);
  private final PrintWriter err = plain(System.err);
  private final Warnings warnings = new Warnings();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final byte[] memoryAdvice =
      ("error: " + Memory.ADVICE + "\n").getBytes(StandardCharsets.UTF_8);
  private boolean advised;
  private volatile boolean cancelled;
  private long lastReport = System.nanoTime();
  private int warningsShown;
  private boolean fullListsTold;
  private ReadOptions reading = ReadOptions.DEFAULT;

  Console() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cancel, "cancel"));
  }

  /** On Ctrl+C, gives the work a moment to remove its temporary files. */
  private void cancel() {
    cancelled = true;
    try {
      closed.await(2, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  PrintWriter out() {
    return out;
  }

  /**
   * For commands whose result is what they print, which a full disk or a closed pipe would lose.
   */
  void checkWritten() throws InputException {
    if (out.checkError() || System.out.checkError()) {
      throw new InputException("standard output is closed or full, so the results are incomplete");
    }
  }

  /** Prints rows of a name and then figures, in columns. */
  void table(List<List<String>> lines) {
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> line : lines) {
      StringBuilder text =
          new StringBuilder(line.get(0) + " ".repeat(widths[0] - line.get(0).length()));
      for (int column = 1; column < widths.length; column++) {
        text.append(" ".repeat(2 + widths[column] - line.get(column).length()))
            .append(line.get(column));
      }
      out.println(text);
    }
  }

  PrintWriter err() {
    return err;
  }

  Warnings warnings() {
    return warnings;
  }

  /** How the command's files are to be read. */
  ReadOptions reading() {
    return reading;
  }

  void setReading(ReadOptions options) {
    reading = options;
  }

  /** Shows the warnings that have come since the last call. */
  void showWarnings() {
    List<String> messages = warnings.messages();
    messages.stream()
        .skip(warningsShown)
        .forEach(message -> err.println("warning: " + oneLine(message)));
    warningsShown = messages.size();
    if (!fullListsTold && !warnings.inFull().isEmpty()) {
      fullListsTold = true;
      err.println("For all the ids, run laneless validate on the network.");
    }
  }

  /** Shows the warnings, and then the whole lists of those that give only examples. */
  void showWarningsInFull(List<String> lists) {
    fullListsTold = true;
    showWarnings();
    lists.forEach(list -> err.println("in full: " + oneLine(list)));
  }

  void error(String message) {
    showWarnings();
    err.println("error: " + oneLine(message));
  }

  /** Allocates nothing, and says it once however many threads run out. */
  synchronized void outOfMemory() {
    if (!advised) {
      advised = true;
      System.err.write(memoryAdvice, 0, memoryAdvice.length);
      System.err.flush();
    }
  }

  /** A message may quote a name that has line breaks in it. */
  private static String oneLine(String message) {
    return message.replaceAll("\\R", " ");
  }

  /** A terminal would obey the control characters in a name, so they become spaces. */
  private static PrintWriter plain(PrintStream stream) {
    Writer text = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    return new PrintWriter(
        new Writer() {
          @Override
          public void write(char @Nullable [] given, int offset, int length) throws IOException {
            char[] all = Arrays.copyOfRange(given, offset, offset + length);
            for (int i = 0; i < all.length; i++) {
              if (Character.isISOControl(all[i]) && "\n\r\t".indexOf(all[i]) < 0) {
                all[i] = ' ';
              }
            }
            text.write(all);
          }

          @Override
          public void flush() throws IOException {
            text.flush();
          }

          @Override
          public void close() throws IOException {
            text.close();
          }
        },
        true);
  }

  @Override
  public synchronized void report(String message, double fraction) {
    if (System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS) {
      lastReport = System.nanoTime();
      err.println(
          Double.isNaN(fraction) ? message : message + " (" + Math.round(100 * fraction) + "%)");
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void close() {
    showWarnings();
    out.flush();
    err.flush();
    closed.countDown();
  }
}
