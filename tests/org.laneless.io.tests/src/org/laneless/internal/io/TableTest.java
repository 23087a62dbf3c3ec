package org.laneless.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.text.DecimalMark;
import org.laneless.model.ModelFactory;
import org.laneless.model.Network;
import org.laneless.testing.Mutations;

class TableTest extends TableFixture {
  private static final String PLAIN = "name,value\nHà Nội,1234.5\nb,2\n";
  private static final List<String> READ = List.of("Hà Nội=1234.5", "b=2.0");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFname,value\r\nHà Nội,1234.5\r\nb,2\r\n",
        "name,value\rHà Nội,1234.5\rb,2",
        "sep=;\nName;VALUE\nHà Nội;1.234,5\nb;2\n",
        "Value (veh/h)\tName\n1 234,5\tHà Nội\n2\tb\n",
        "Survey, 2019\n\n,,\n,name,value\n,Hà Nội,\"1,234.5\"\n,,\n,b,2\n,Grand total,1236.5\n",
        "name,value,Total\n Hà Nội\u00A0, 1234.5 ,1\nb,2,1\nTổng cộng,1236.5,2\n",
        "name,value\n-,(veh/h)\nHà Nội,1234.5\nb,2\nSource: a survey,\n",
        "name|value\nHà Nội|1.2345E+03\n# a comment\nname|value\nb|+2\n",
      })
  void readsTheSameHoweverItWasSaved(String text) throws Exception {
    assertEquals(READ, rows(write("t.csv", text)));
  }

  @Test
  void readsUtf16WithOrWithoutItsMark() throws Exception {
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      assertEquals(READ, rows(write("t.csv", PLAIN.getBytes(charset))));
      assertEquals(READ, rows(write("t.csv", ("\uFEFF" + PLAIN).getBytes(charset))));
      Path titled = write("t.csv", ("Ảnh\n" + PLAIN).getBytes(charset));
      assertEquals(READ, rows(titled, ReadOptions.DEFAULT.withEncoding(charset)));
    }
    byte[] whole = PLAIN.getBytes(UTF_16LE);
    Path cut = write("t.csv", Arrays.copyOf(whole, whole.length - 1));
    assertRefused("not UTF-16LE throughout", () -> rows(cut));
  }

  @Test
  void readsTheVietnameseCodePageWhenToldAndLeavesUnicodeAlone() throws Exception {
    // In Windows-1258 the byte F2 is a dot below the letter before it.
    Path file = write("t.csv", PLAIN.replace("ộ", "ô\u00F2").getBytes(ISO_8859_1));
    ReadOptions vietnamese = ReadOptions.DEFAULT.withEncoding(Charset.forName("windows-1258"));
    assertEquals(READ, rows(file, vietnamese));
    assertEquals(READ, rows(write("u.csv", PLAIN), vietnamese));
    assertEquals(List.of(), warnings.messages());
    assertEquals("Hà Nôòi=1234.5", rows(file).get(0));
    assertWarned("--encoding");
  }

  @Test
  void anOptionSettlesANumberWithTwoReadings() throws Exception {
    Path file = write("t.csv", "name,value\na,\"1,234\"\n");
    assertRefused("line 2: \"1,234\" in column \"value\" may be a decimal", () -> rows(file));
    assertRefused("--decimal", () -> rows(file));
    assertEquals(
        List.of("a=1234.0"), rows(file, ReadOptions.DEFAULT.withDecimal(DecimalMark.POINT)));
    ReadOptions comma = ReadOptions.DEFAULT.withDecimal(DecimalMark.COMMA);
    assertEquals(List.of("a=1.234"), rows(file, comma));
    assertEquals(List.of("a=1234.0"), rows(write("t.csv", "name;value\na;1.234\n"), comma));
    assertEquals(List.of(), warnings.messages());
    assertEquals(
        List.of("a=1.234", "b=2.5"), rows(write("t.csv", "name,value\na,1.234\nb,2.5\n"), comma));
    assertWarned("like the others in their column");
  }

  @Test
  void otherNumbersSettleANumberWithTwoReadings() throws Exception {
    assertEquals("a=1234.0", rows(write("t.csv", "name,value\na,1.234\nb,\"2,5\"\n")).get(0));
    assertEquals("a=1234.0", rows(write("t.csv", "name\tvalue\na\t1,234\nb\t2.5\n")).get(0));
    assertEquals(List.of("a=1.234"), rows(write("t.csv", "name,value\na,1.234\n")));
    assertEquals(List.of(), warnings.messages());
    assertEquals(List.of("a=1234.0"), rows(write("t.csv", "name;value;lat\na;1.234;21,05\n")));
    assertWarned("1.234 were read as thousands");
    assertEquals(List.of("a=1.234"), rows(write("t.csv", "name;value\na;1,234\n")));
    assertWarned("1,234 were read as decimals");
  }

  @Test
  void readsIdsAsOtherProgramsWriteThem() throws Exception {
    assertEquals(
        List.of("100000", "1000", "12", "zone:3"),
        ends("1e+05;1 000\n12,0;zone:3", ReadOptions.DEFAULT));
    assertRefused("set the decimal mark", () -> ends("1.000;2", ReadOptions.DEFAULT));
    assertEquals(
        List.of("1000", "2"), ends("1.000;2", ReadOptions.DEFAULT.withDecimal(DecimalMark.COMMA)));
    assertRefused("is not a whole number", () -> ends("1.23457E+11;2", ReadOptions.DEFAULT));
    assertRefused("line 2: column \"to\" is empty", () -> ends("1;", ReadOptions.DEFAULT));
  }

  private List<String> ends(String rows, ReadOptions options) throws Exception {
    return RouteEnds.read(write("p.csv", "from;to\n" + rows), options, warnings, Progress.NONE)
        .stream()
        .flatMap(pair -> Stream.of(pair.from(), pair.to()))
        .toList();
  }

  @Test
  void zonesKeepTheirFiguresWhateverTheSeparators() throws Exception {
    Network network = ModelFactory.eINSTANCE.createNetwork();
    ZoneFiles.read(
        write("z.csv", "id;lat;lon;people;jobs;wards\n1;21,03;105,84;12.500;1.234,5;1,2\n"),
        ReadOptions.DEFAULT,
        network,
        warnings);
    assertEquals(
        Map.of("people", "12500", "jobs", "1234.5", "wards", "1,2"),
        network.getZones().get(0).getTags().toMap());
  }

  @Test
  void previewsWithTheLikeliestSeparator() throws Exception {
    assertEquals(
        List.of(List.of("Trips, by zone"), List.of("", "1", "2"), List.of("1", "0,5", "1,5")),
        preview(write("t.csv", "Trips, by zone\n\n;1;2\n1;0,5;1,5\n2;2,5;3,5\n"), 3));
    assertEquals(List.of(List.of("a", "b")), preview(write("t.csv", "a,b\n1,x;y\n2,z\n"), 1));
  }

  @Test
  void unpacksBzip2InSeveralStreams() throws Exception {
    ByteArrayOutputStream streams = new ByteArrayOutputStream();
    for (String line : PLAIN.split("(?<=\n)")) {
      streams.write(bzip2(line.getBytes(UTF_8)));
    }
    byte[] packed = streams.toByteArray();
    assertEquals(READ, rows(write("t.csv.bz2", packed)));
    assertRefused(
        "cut short", () -> rows(write("t.bz2", Arrays.copyOf(packed, packed.length - 20))));
    packed[12] ^= 1;
    assertRefused("compressed data is damaged", () -> rows(write("t.bz2", packed)));
  }

  @Test
  void refusesWhatUnpacksEnormously() throws Exception {
    byte[] megabyte = gzip("1,1\n".repeat(1 << 18));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    packed.write(gzip("name,value\n"));
    for (int i = 0; i < 1000; i++) {
      packed.write(megabyte);
    }
    assertRefused("unpacks to over 256 MB", () -> rows(write("t.gz", packed.toByteArray())));
  }

  @Test
  void readsTheWidestMatrixButNothingFarWider() throws Exception {
    String wide = "name,value" + ",x".repeat(46_340) + "\na,1\n";
    assertEquals(List.of("a=1.0"), rows(write("t.csv", wide)));
    assertRefused(
        "line 3: the row has more than the limit of 65,536 columns",
        () -> rows(write("t.csv", wide + ",".repeat(70_000))));
    assertRefused(
        "line 3: a row is too long",
        () -> rows(write("t.csv", "name,value\na,1\n\"" + "b,2\n".repeat(4_300_000))));
  }

  @Test
  void namesTheWrongKindOfFile() {
    assertRefused("a web page", () -> rows(write("t.csv", "<!DOCTYPE html><html>404</html>")));
    assertRefused(
        "save it as xlsx",
        () -> rows(write("t.xls", "\u00D0\u00CF\u0011\u00E0".getBytes(ISO_8859_1))));
  }

  @Test
  void survivesMutants() throws Exception {
    byte[] sample = "Title\nname;value\n\"a;b\";1.234\nc;2,5\nTotal;1236,5\n".getBytes(UTF_8);
    Path file = folder.resolve("t.csv");
    Mutations.check(file, sample, 300, this::rows);
    Mutations.check(file, PLAIN.getBytes(UTF_16LE), 100, this::rows);
    Mutations.check(file, gzip(PLAIN), 100, this::rows);
    Mutations.check(file, bzip2(sample), 200, this::rows);
  }
}
