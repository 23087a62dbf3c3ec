package org.laneless.internal.io.osm;

import java.io.IOException;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.text.InputFile;

/** A format of OpenStreetMap data. */
interface OsmSource {
  /** Ways are read first, so that only the nodes that they need are ever held. */
  enum Pass {
    WAYS_AND_RELATIONS(new InputFile.Stage(0, 0.5)),
    NODES(new InputFile.Stage(0.5, 1));

    final InputFile.Stage stage;

    Pass(InputFile.Stage stage) {
      this.stage = stage;
    }
  }

  /** Takes objects in the order of the file. */
  interface Sink {
    void accept(OsmObject object) throws InputException;
  }

  /** Goes through the whole file, and gives the sink the objects of one pass. */
  void read(InputFile file, Pass pass, Sink sink) throws IOException, InputException;
}
