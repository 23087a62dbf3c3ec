package org.laneless.internal.io.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.text.InputFile;

/**
 * Cuts a PBF file into its blocks. The library's own block stream is not used, because it takes a
 * truncated file for a whole one.
 */
final class OsmPbf {
  /** The two limits of the format's specification. */
  private static final int MAX_HEADER_BYTES = 64 << 10;

  private static final int MAX_BLOCK_BYTES = 32 << 20;

  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "HistoricalInformation");

  private final InputFile file;
  private int block;

  private OsmPbf(InputFile file) {
    this.file = file;
  }

  static void read(InputFile file, OsmSource.Pass pass, OsmSource.Sink sink)
      throws IOException, InputException {
    new OsmPbf(file).readBlocks(pass, sink);
  }

  private void readBlocks(OsmSource.Pass pass, OsmSource.Sink sink)
      throws IOException, InputException {
    try (DataInputStream in = new DataInputStream(file.bytes(pass.stage))) {
      for (int first = in.read(); first >= 0; first = in.read()) {
        block++;
        int headerBytes = first << 24 | in.readUnsignedByte() << 16 | in.readUnsignedShort();
        Fileformat.BlobHeader header =
            Fileformat.BlobHeader.parseFrom(take(in, headerBytes, MAX_HEADER_BYTES));
        byte[] blob = take(in, header.getDatasize(), MAX_BLOCK_BYTES);
        // The specification has readers skip blocks of other types.
        if (header.getType().equals("OSMHeader")) {
          checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(blob)));
        } else if (header.getType().equals("OSMData")) {
          new PbfBlock(Osmformat.PrimitiveBlock.parseFrom(unpack(blob)), sink).read(pass);
        }
      }
    } catch (InvalidProtocolBufferException | ZipException problem) {
      throw damaged();
    }
  }

  private byte[] take(DataInputStream in, int size, int limit) throws IOException, InputException {
    if (size < 0 || size > limit) {
      throw damaged();
    }
    byte[] bytes = new byte[size];
    in.readFully(bytes);
    return bytes;
  }

  private byte[] unpack(byte[] bytes) throws IOException, InputException {
    Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes);
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    } else if (!blob.hasZlibData()) {
      throw file.error(
          "block " + block,
          "only zlib compression can be read; \"osmium cat\" can convert the file");
    }
    try (DataInputStream in =
        new DataInputStream(new InflaterInputStream(blob.getZlibData().newInput()))) {
      byte[] data = take(in, blob.getRawSize(), MAX_BLOCK_BYTES);
      if (in.read() >= 0) {
        throw damaged();
      }
      return data;
    }
  }

  private void checkFeatures(Osmformat.HeaderBlock header) throws InputException {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!FEATURES.contains(feature)) {
        throw file.error(
            "the file requires the PBF feature "
                + InputFile.quote(feature)
                + ", which Laneless cannot read");
      }
    }
  }

  private InputException damaged() {
    return file.error("block " + block, "the PBF data is damaged");
  }
}
