package org.laneless.internal.web;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.laneless.internal.core.AtomicFile;
import org.laneless.internal.core.InputException;

/** The tiles on disk, one file each. Those used longest ago go first when it is full. */
final class TileFolder {
  /** A tile as it was served. A validator that the server did not give is empty. */
  record Stored(Instant expires, String entityTag, String lastModified, byte[] bytes) {}

  private record Entry(Path file, long bytes, FileTime used) {}

  static final int MAX_TILE_BYTES = 4 << 20;

  private static final int FORMAT = 0x4c4c5431;
  private static final String SUFFIX = ".tile";
  private static final int BLOCK_BYTES = 4096;

  private final Path folder;
  private final long maxBytes;

  /** Starts high, so that the first write measures what earlier runs left. */
  private long bytesSinceTrim;

  TileFolder(Path folder, long maxBytes) {
    this.folder = folder;
    this.maxBytes = maxBytes;
    this.bytesSinceTrim = maxBytes;
  }

  /** Empty also if the file is damaged, so that the tile is fetched again. */
  Optional<Stored> read(Tile tile) {
    Path file = file(tile);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      if (in.readInt() != FORMAT) {
        return Optional.empty();
      }
      Instant expires = Instant.ofEpochMilli(in.readLong());
      Stored stored =
          new Stored(expires, in.readUTF(), in.readUTF(), in.readNBytes(MAX_TILE_BYTES));
      // This form does not throw, and a folder that is read-only should still give its tiles.
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(stored);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  void write(Tile tile, Stored stored) throws InputException {
    AtomicFile.write(
        file(tile),
        stream -> {
          DataOutputStream out = new DataOutputStream(stream);
          out.writeInt(FORMAT);
          out.writeLong(stored.expires().toEpochMilli());
          out.writeUTF(stored.entityTag());
          out.writeUTF(stored.lastModified());
          out.write(stored.bytes());
        });
    try {
      trim(stored.bytes().length);
    } catch (IOException problem) {
      throw new InputException(folder, problem);
    }
  }

  /** The address is hashed, as it may hold a key. */
  private Path file(Tile tile) {
    UUID source = UUID.nameUUIDFromBytes(tile.template().getBytes(StandardCharsets.UTF_8));
    return folder
        .resolve(source.toString())
        .resolve(tile.zoom() + "-" + tile.x() + "-" + tile.y() + SUFFIX);
  }

  /** Cuts to nine tenths of the limit whenever a tenth has been written. */
  private synchronized void trim(long writtenBytes) throws IOException {
    bytesSinceTrim += writtenBytes + BLOCK_BYTES;
    if (bytesSinceTrim < maxBytes / 10) {
      return;
    }
    bytesSinceTrim = 0;
    List<Entry> entries = entries();
    entries.sort(Comparator.comparing(Entry::used).reversed());
    long kept = 0;
    for (Entry entry : entries) {
      kept += (entry.bytes() + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
      if (kept > maxBytes / 10 * 9) {
        Files.deleteIfExists(entry.file());
      }
    }
  }

  private List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> sources = Files.newDirectoryStream(folder, "*-*-*-*-*")) {
      for (Path source : sources) {
        // Unlike Files, File does not throw when another map has just removed a tile.
        File[] files = source.toFile().listFiles((parent, name) -> name.endsWith(SUFFIX));
        for (File file : files == null ? new File[0] : files) {
          entries.add(
              new Entry(file.toPath(), file.length(), FileTime.fromMillis(file.lastModified())));
        }
      }
    }
    return entries;
  }
}
