package org.laneless.internal.io.text;

import java.util.regex.Pattern;

/** The kinds of file that the first few thousand bytes tell apart. */
public enum Format {
  PBF("an OpenStreetMap PBF file"),
  XML("XML"),
  TNTP("a TNTP file"),
  TNG("a TNG graph"),
  JSON("JSON"),
  TEXT("plain text or a table"),
  HTML("a web page (perhaps a failed download)"),
  ZIP("a zip archive or a spreadsheet (unpack it, or save it as CSV)"),
  BZIP2("a bzip2 archive (unpack it first)"),
  BINARY("a binary file of an unknown kind");

  private static final Pattern TNTP_METADATA =
      Pattern.compile("(?im)^[ \\t]*<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>");
  private static final Pattern TNG_DATA = Pattern.compile("(?im)^\\h*START_DATA\\h*$");
  private static final Pattern JSON_START =
      Pattern.compile("(/[/*].*\\s*)?(\\{|\\[\\s*[\\[\\]{\"\\d-])");
  private static final Pattern WEB_PAGE = Pattern.compile("(?i)<(!doctype\\s+)?html[\\s>]");

  private final String description;

  Format(String description) {
    this.description = description;
  }

  /** Completes the words "this is". */
  public String description() {
    return description;
  }

  /** Takes the start of a file twice: with a character for each byte, and decoded. */
  static Format of(String bytes, String text) {
    if (bytes.startsWith("\n\tOSMHeader", 4) || bytes.startsWith("\n\7OSMData", 4)) {
      return PBF;
    } else if (bytes.startsWith("PK\3\4")) {
      return ZIP;
    } else if (bytes.startsWith("BZh") && bytes.startsWith("1AY&SY", 4)) {
      return BZIP2;
    } else if (text.indexOf(0) >= 0) {
      return BINARY;
    }
    String start = text.stripLeading();
    if (!start.startsWith("<?xml") && TNTP_METADATA.matcher(start).find()) {
      return TNTP;
    } else if (start.startsWith("<")) {
      return WEB_PAGE.matcher(start).find() ? HTML : XML;
    } else if (TNG_DATA.matcher(start).find()) {
      return TNG;
    }
    return JSON_START.matcher(start).lookingAt() ? JSON : TEXT;
  }
}
