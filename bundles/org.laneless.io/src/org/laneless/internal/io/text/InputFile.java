package org.laneless.internal.io.text;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.ReadOptions;

/**
 * A file being read: its bytes, unpacked from gzip or bzip2, its text, and messages that name it.
 * It can be read many times.
 */
public final class InputFile {
  public static final String CUT_SHORT = "the file is cut short, perhaps by a broken download";

  private static final int HEAD_BYTES = 8192;
  private static final int EARLY_CHARACTERS = 1 << 16;

  private static final int QUOTED_CHARACTERS = 40;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final Path path;
  private final ReadOptions options;
  private final Warnings warnings;
  private final Progress progress;
  private final Format format;

  /** Null until a file that does not say its encoding has been searched. */
  private @Nullable Charset charset;

  private boolean workbookChecked;

  private InputFile(
      Path path,
      ReadOptions options,
      Warnings warnings,
      Progress progress,
      Format format,
      @Nullable Charset charset) {
    this.path = path;
    this.options = options;
    this.warnings = warnings;
    this.progress = progress;
    this.format = format;
    this.charset = charset;
  }

  public static InputFile of(Path path, ReadOptions options, Warnings warnings, Progress progress)
      throws IOException, InputException {
    if (Files.isDirectory(path)) {
      throw new InputException(path, "this is a folder, not a file");
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(path, "this is a pipe or a device; save its content as a file");
    }
    byte[] head;
    boolean packed;
    try (InputStream in = Unpacked.of(Files.newInputStream(path))) {
      head = in.readNBytes(HEAD_BYTES);
      packed = in instanceof Unpacked;
    }
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    Charset charset = markedCharset(bytes, options);
    String text =
        new String(head, charset == null ? StandardCharsets.UTF_8 : charset).replace("\uFEFF", "");
    if (text.isBlank() && head.length < HEAD_BYTES) {
      throw new InputException(path, "the file is empty");
    }
    Format format = Format.of(bytes, text);
    if (format == Format.ZIP || format == Format.XLSX) {
      format = packed ? Format.ZIP : kindOfZip(path, format);
    }
    if (charset == null && format == Format.XML) {
      charset = declaredCharset(path, text);
    }
    return new InputFile(path, options, warnings, progress, format, charset);
  }

  /** Goes by a byte-order mark, or by the zero bytes that UTF-16 gives ASCII letters. */
  private static @Nullable Charset markedCharset(String bytes, ReadOptions options) {
    if (bytes.startsWith("\u00EF\u00BB\u00BF")) {
      return StandardCharsets.UTF_8;
    } else if (bytes.startsWith("\u00FF\u00FE") || bytes.matches("(?s)[^\0]\0[^\0]\0.*")) {
      return StandardCharsets.UTF_16LE;
    } else if (bytes.startsWith("\u00FE\u00FF") || bytes.matches("(?s)\0[^\0]\0[^\0].*")) {
      return StandardCharsets.UTF_16BE;
    }
    return options
            .encoding()
            .filter(given -> given.name().startsWith("UTF-16") && bytes.contains("\n\0"))
            .isPresent()
        ? options.encoding().get()
        : null;
  }

  private static Charset declaredCharset(Path path, String xml) throws InputException {
    Matcher declared = DECLARED_ENCODING.matcher(xml);
    if (!declared.find()) {
      return StandardCharsets.UTF_8;
    } else if (!Charset.isSupported(declared.group(1))) {
      throw new InputException(path, "the encoding " + quote(declared.group(1)) + " is unknown");
    }
    // The declaration was legible as UTF-8, so one that says UTF-16 is left from an earlier save.
    Charset named = Charset.forName(declared.group(1));
    return named.name().startsWith("UTF-") ? StandardCharsets.UTF_8 : named;
  }

  /** Only the directory at a zip file's end says for sure what it holds. */
  private static Format kindOfZip(Path path, Format likely) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      return zip.getEntry("xl/workbook.xml") == null ? Format.ZIP : Format.XLSX;
    } catch (ZipException | IllegalArgumentException damaged) {
      return likely;
    }
  }

  /** A value from a file, made fit for a one-line message. */
  public static String quote(String value) {
    String shown =
        value.length() > QUOTED_CHARACTERS ? value.substring(0, QUOTED_CHARACTERS) + "..." : value;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  public Path path() {
    return path;
  }

  public ReadOptions options() {
    return options;
  }

  public Format format() {
    return format;
  }

  public Warnings warnings() {
    return warnings;
  }

  public Progress progress() {
    return progress;
  }

  /** The file's name without its extensions. */
  public String stem() {
    return path.getFileName()
        .toString()
        .replaceFirst("(?i)(?<=.)(\\.osm)?\\.\\w+(\\.gz|\\.bz2)?$", "");
  }

  /** Reading the stream reports progress, and throws when the work is cancelled. */
  public InputStream bytes(Stage stage) throws IOException {
    double size = Math.max(1, Files.size(path));
    String message = "Reading " + path.getFileName();
    return Unpacked.of(
        new FilterInputStream(Files.newInputStream(path)) {
          private long done;

          @Override
          public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
            progress.checkCancelled();
            int count = in.read(buffer, offset, length);
            done += Math.max(0, count);
            if (stage.to() > stage.from()) {
              progress.report(
                  message, stage.from() + (stage.to() - stage.from()) * Math.min(1, done / size));
            }
            return count;
          }
        });
  }

  /** Once is enough, however often the sheets are read. */
  void checkWorkbook() throws IOException, InputException {
    if (!workbookChecked) {
      WorkbookCheck.check(this);
      workbookChecked = true;
    }
  }

  Charset charset() throws IOException {
    Charset known = charset;
    if (known == null) {
      known = searchCharset();
      charset = known;
    }
    return known;
  }

  /** The text, without a byte-order mark. */
  public BufferedReader text(Stage stage) throws IOException {
    Charset known = charset();

    BufferedReader text = new BufferedReader(new CheckedText(bytes(stage), known, format));
    try {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      return text;
    } catch (IOException | CancellationException problem) {
      text.close();
      throw problem;
    }
  }

  /** Whether the start of the text has a sign in it. */
  public boolean showsEarly(Pattern sign) throws IOException {
    try (BufferedReader text = text(Stage.SILENT)) {
      char[] start = new char[EARLY_CHARACTERS];
      return sign.matcher(String.valueOf(start, 0, IOUtils.read(text, start))).find();
    }
  }

  private Charset searchCharset() throws IOException {
    try (Reader text =
        new InputStreamReader(bytes(Stage.SILENT), StandardCharsets.UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      if (options.encoding().isEmpty()) {
        warn(
            "the text is not UTF-8 and was read as Windows-1252; if names look wrong, set the encoding (--encoding; Vietnamese is windows-1258)");
      }
      return options.encoding().orElse(Charset.forName("windows-1252"));
    }
  }

  public InputException error(String cause) {
    return new InputException(path, cause);
  }

  public InputException error(String place, String cause) {
    return new InputException(path, place, cause);
  }

  public void warn(String message) {
    warn(message, "");
  }

  public void warn(String message, String place) {
    warnings.add(path.getFileName() + ": " + message, place);
  }

  /** Warns of a part of the file that is not in the result. */
  public void skipped(String message, String place) {
    warnings.skipped(path.getFileName() + ": " + message, place);
  }

  /** The part of the whole work that one pass through the file is. */
  public record Stage(double from, double to) {
    public static final Stage WHOLE = new Stage(0, 1);
    public static final Stage SILENT = new Stage(0, 0);
  }
}
