package org.laneless.internal.render;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;

/** Writes a PDF 1.4 file of one page, a point to a pixel. Text is outlines, so it needs no font. */
final class PdfPen extends ShapePen {
  private final StringBuilder page = new StringBuilder();
  private final StringBuilder images = new StringBuilder();
  private final Set<Integer> alphas = new TreeSet<>();
  private final Rectangle2D screen;

  /** Numbered from 1, with a character for each byte. */
  private final List<String> objects = new ArrayList<>();

  PdfPen(Rectangle2D screen) {
    this.screen = screen;
    page.append(numbers(1, 0, 0, -1, -screen.getX(), screen.getMaxY())).append("cm 1 J 1 j\n");
  }

  @Override
  void stroke(Shape shape, Color lineColour, double widthPixels) {
    path(shape, lineColour, "RG " + numbers(widthPixels) + "w\n", "S\n");
  }

  @Override
  void fillNow(Shape shape, Color fillColour) {
    path(shape, fillColour, "rg\n", "f\n");
  }

  private void path(Shape shape, Color colour, String before, String after) {
    setAlpha(colour.getAlpha());
    page.append(
            String.format(
                Locale.ROOT,
                "%.3f %.3f %.3f ",
                colour.getRed() / 255.0,
                colour.getGreen() / 255.0,
                colour.getBlue() / 255.0))
        .append(before);
    PathText.walk(
        shape,
        (letter, numbers) ->
            page.append(numbers)
                .append(' ')
                .append(letter == 'Z' ? 'h' : Character.toLowerCase(letter))
                .append('\n'));
    page.append(after);
  }

  private void setAlpha(int alpha) {
    alphas.add(alpha);
    page.append("/A").append(alpha).append(" gs ");
  }

  @Override
  public void paint(Backdrop backdrop, Viewport view) {
    flush();
    BufferedImage image = picture(backdrop, view);
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    byte[] colours = new byte[3 * pixels.length];
    byte[] opacities = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      opacities[i] = (byte) (pixels[i] >> 24);
      for (int channel = 0; channel < 3; channel++) {
        colours[3 * i + channel] = (byte) (pixels[i] >> (16 - 8 * channel));
      }
    }
    String kind =
        "/Subtype/Image/BitsPerComponent 8/Width "
            + image.getWidth()
            + "/Height "
            + image.getHeight();
    int mask = addStream(kind + "/ColorSpace/DeviceGray", opacities);
    int number = addStream(kind + "/ColorSpace/DeviceRGB/SMask " + mask + " 0 R", colours);
    images.append("/I" + number + " " + number + " 0 R");
    setAlpha(255);
    page.append(
        "q "
            + numbers(screen.getWidth(), 0, 0, -screen.getHeight(), screen.getX(), screen.getMaxY())
            + "cm /I"
            + number
            + " Do Q\n");
  }

  byte[] file() {
    int contents = addStream("", page.toString().getBytes(StandardCharsets.ISO_8859_1));
    String states =
        alphas.stream()
            .map(
                alpha ->
                    "/A"
                        + alpha
                        + "<</CA "
                        + numbers(alpha / 255.0)
                        + "/ca "
                        + numbers(alpha / 255.0)
                        + ">>")
            .collect(Collectors.joining());
    objects.add(
        "<</Type/Page/Parent "
            + (contents + 2)
            + " 0 R/Contents "
            + contents
            + " 0 R/MediaBox["
            + numbers(0, 0, screen.getWidth(), screen.getHeight())
            + "]/Resources<</ExtGState<<"
            + states
            + ">>/XObject<<"
            + images
            + ">>>>>>");
    objects.add("<</Type/Pages/Count 1/Kids[" + (contents + 1) + " 0 R]>>");
    objects.add("<</Type/Catalog/Pages " + (contents + 2) + " 0 R>>");
    StringBuilder file = new StringBuilder("%PDF-1.4\n%âãÏÓ\n");
    StringBuilder table =
        new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      table.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    table.append(
        "trailer\n<</Size "
            + (objects.size() + 1)
            + "/Root "
            + objects.size()
            + " 0 R>>\nstartxref\n"
            + file.length()
            + "\n%%EOF\n");
    return file.append(table).toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private int addStream(String entries, byte[] data) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(data);
    } catch (IOException impossible) {
      throw new UncheckedIOException("Memory is always writable", impossible);
    }
    objects.add(
        "<<"
            + entries
            + "/Filter/FlateDecode/Length "
            + packed.size()
            + ">>\nstream\n"
            + packed.toString(StandardCharsets.ISO_8859_1)
            + "\nendstream");
    return objects.size();
  }

  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> PathText.number(value) + " ")
        .collect(Collectors.joining());
  }
}
