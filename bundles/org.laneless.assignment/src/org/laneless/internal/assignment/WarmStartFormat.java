package org.laneless.internal.assignment;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.laneless.internal.assignment.WarmStart.Routes;
import org.laneless.internal.assignment.WarmStart.Source;

/**
 * A warm start as bytes: a signature, a version, the arcs, the bushes, and a CRC-32 of all that.
 * Whole numbers take 7 bits a byte, and those in a series are held as differences. Scan orders are
 * left out, since they are several times the size of the rest and save only one search an origin.
 */
final class WarmStartFormat {
  private static final byte[] SIGNATURE = "Laneless warm start\n".getBytes(StandardCharsets.UTF_8);
  private static final byte VERSION = 1;

  private ByteBuffer bytes;

  private WarmStartFormat(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  static void write(WarmStart start, OutputStream out) throws IOException {
    WarmStartFormat format = new WarmStartFormat(ByteBuffer.allocate(1 << 16));
    format.bytes.put(SIGNATURE).put(VERSION);
    format.putAll(start);
    CRC32 checksum = new CRC32();
    checksum.update(format.bytes.array(), 0, format.bytes.position());
    format.room(Integer.BYTES).putInt((int) checksum.getValue());
    out.write(format.bytes.array(), 0, format.bytes.position());
  }

  static WarmStart read(InputStream in) throws IOException {
    if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
      throw new IOException("it is not a warm start");
    }
    int version = in.read();
    if (version >= 0 && version != VERSION) {
      throw new IOException("it is a warm start from another version of Laneless");
    }
    byte[] rest = in.readAllBytes();
    int length = rest.length - Integer.BYTES;
    require(length >= 0);
    CRC32 checksum = new CRC32();
    checksum.update(SIGNATURE);
    checksum.update(VERSION);
    checksum.update(rest, 0, length);
    require(ByteBuffer.wrap(rest).getInt(length) == (int) checksum.getValue());
    return new WarmStartFormat(ByteBuffer.wrap(rest, 0, length)).getAll();
  }

  private void putAll(WarmStart start) {
    put(start.arcs.length);
    long lastKey = 0;
    for (int arc = 0; arc < start.arcs.length; arc++) {
      put(start.heads[arc]);
      put(start.arcs[arc].length);
      for (long key : start.arcs[arc]) {
        put(key - lastKey);
        lastKey = key;
      }
    }
    put(start.routes.size());
    start.routes.forEach(
        (source, routes) -> {
          byte[] name = source.className().getBytes(StandardCharsets.UTF_8);
          put(name.length);
          room(name.length).put(name);
          put(source.zone());
          putRoutes(routes, start.heads);
        });
  }

  private WarmStart getAll() throws IOException {
    long[][] arcs = new long[getCount()][];
    int[] heads = new int[arcs.length];
    long lastKey = 0;
    for (int arc = 0; arc < arcs.length; arc++) {
      heads[arc] = (int) get();
      arcs[arc] = new long[getCount()];
      require(arcs[arc].length > 0);
      for (int i = 0; i < arcs[arc].length; i++) {
        lastKey += get();
        arcs[arc][i] = lastKey;
      }
    }
    Map<Source, Routes> routes = new LinkedHashMap<>();
    for (int left = getCount(); left > 0; left--) {
      byte[] name = new byte[getCount()];
      bytes.get(name);
      routes.put(new Source(new String(name, StandardCharsets.UTF_8), get()), getRoutes(heads));
    }
    require(!bytes.hasRemaining());
    return new WarmStart(arcs, heads, routes);
  }

  private void putRoutes(Routes routes, int[] heads) {
    int[] arcs = routes.arcs();
    put(arcs.length);
    for (int i = 0; i < arcs.length; i++) {
      put(arcs[i] - (i == 0 ? 0 : arcs[i - 1]));
    }
    for (int i = 0; i < arcs.length; i++) {
      if (merges(arcs, i, heads)) {
        room(Double.BYTES).putDouble(routes.flows()[i]);
      }
    }
  }

  private Routes getRoutes(int[] heads) throws IOException {
    int[] arcs = new int[getCount()];
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] = (int) get() + (i == 0 ? 0 : arcs[i - 1]);
      require(arcs[i] >= 0 && arcs[i] < heads.length);
    }
    double[] flows = new double[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      if (merges(arcs, i, heads)) {
        require(bytes.remaining() >= Double.BYTES);
        flows[i] = bytes.getDouble();
        require(flows[i] >= 0 && Double.isFinite(flows[i]));
      }
    }
    return new Routes(arcs, flows, new int[0]);
  }

  private static boolean merges(int[] arcs, int slot, int[] heads) {
    int head = heads[arcs[slot]];
    return (slot > 0 && heads[arcs[slot - 1]] == head)
        || (slot + 1 < arcs.length && heads[arcs[slot + 1]] == head);
  }

  /** The sign goes in the lowest bit, so that small negative numbers are short too. */
  private void put(long value) {
    ByteBuffer out = room(2 * Long.BYTES);
    long rest = (value << 1) ^ (value >> 63);
    while ((rest >>> 7) != 0) {
      out.put((byte) (rest | 0x80));
      rest >>>= 7;
    }
    out.put((byte) rest);
  }

  private long get() throws IOException {
    long bits = 0;
    for (int shift = 0; ; shift += 7) {
      require(bytes.hasRemaining() && shift < Long.SIZE);
      byte next = bytes.get();
      bits |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
  }

  /** Each item takes a byte or more, which bounds what a damaged count can allocate. */
  private int getCount() throws IOException {
    long count = get();
    require(count >= 0 && count <= bytes.remaining());
    return (int) count;
  }

  private ByteBuffer room(int needed) {
    if (bytes.remaining() < needed) {
      bytes = ByteBuffer.allocate(bytes.capacity() * 3 / 2 + needed).put(bytes.flip());
    }
    return bytes;
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("the warm start is damaged or cut short");
    }
  }
}
