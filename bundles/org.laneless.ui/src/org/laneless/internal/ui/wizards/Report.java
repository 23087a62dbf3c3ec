package org.laneless.internal.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.core.Warnings;

/** How an import or an export ended: a sentence, and lists under their headings. */
public record Report(String outcome, List<Section> sections) {
  /** An empty one is shown too, since "Nothing" is worth knowing. */
  public record Section(String heading, List<String> lines) {}

  public static Report ofImport(String outcome, List<String> read, Warnings warnings) {
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("Read", read));
    sections.add(new Section("Assumed, or worth knowing", warnings.messages(false)));
    sections.add(new Section("Skipped", warnings.messages(true)));
    if (!warnings.inFull().isEmpty()) {
      sections.add(new Section("Skipped, with every id", warnings.inFull()));
    }
    return new Report(outcome, sections);
  }
}
