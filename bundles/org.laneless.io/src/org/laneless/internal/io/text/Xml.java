package org.laneless.internal.io.text;

import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.laneless.internal.core.InputException;

/** Streams XML. Document types and entities are never resolved. */
public final class Xml {
  /** Reads a document, from the start of its root element. */
  public interface Body<T> {
    T read(XMLStreamReader xml) throws XMLStreamException, InputException;
  }

  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
  private static final int MAX_DEPTH = 100;

  private Xml() {}

  public static <T> T read(InputFile file, InputFile.Stage stage, Body<T> body)
      throws IOException, InputException {
    try (Reader text = file.text(stage)) {
      // Pasted text often has blank space before the declaration, which a parser refuses.
      do {
        text.mark(1);
      } while (Character.isWhitespace(text.read()));
      text.reset();
      XMLStreamReader xml = factory().createXMLStreamReader(text);
      while (!xml.isStartElement()) {
        xml.next();
      }
      return body.read(xml);
    } catch (XMLStreamException problem) {
      if (problem.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String detail =
          String.valueOf(problem.getMessage()).replaceFirst("(?s)^.*?Message: ", "").strip();
      String cause =
          detail.contains("must start and end within") || detail.contains("Premature end")
              ? InputFile.CUT_SHORT
              : "the XML is damaged: " + detail;
      int line = problem.getLocation() == null ? 0 : problem.getLocation().getLineNumber();
      throw line > 0 ? file.error("line " + line, cause) : file.error(cause);
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(LIMITS + "maxElementDepth", MAX_DEPTH);
    // These limits count every &amp; of a large map, and with no DTD nothing can expand.
    factory.setProperty(LIMITS + "totalEntitySizeLimit", 0);
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", 0);
    return factory;
  }
}
