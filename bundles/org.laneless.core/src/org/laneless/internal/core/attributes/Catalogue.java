package org.laneless.internal.core.attributes;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;

/** A list of named settings that the user may add to and remove from. */
public interface Catalogue<T extends EObject> {
  /** What one item is called, in lower case. */
  String noun();

  List<T> items();

  /** The first is the name. */
  List<Field<T>> fields();

  /** A new item with an unused name, not yet in the network. */
  T create();

  /** What the user should know before these are removed, if anything. */
  Optional<String> lossFrom(List<T> removed);

  void remove(Edit edit, List<T> removed);

  default Group read(List<T> chosen) {
    return Group.of(
        chosen.size() == 1 ? "Selected " + noun() : chosen.size() + " selected", fields(), chosen);
  }

  default String unusedName(String stem) {
    String name = stem;
    for (int number = 2; named(name).isPresent(); number++) {
      name = stem + "_" + number;
    }
    return name;
  }

  default void checkName(String name, List<T> renamed) {
    if (renamed.size() > 1) {
      throw new EditRefused("Each needs its own name. Select one to rename it.");
    }
    if (name.isEmpty()) {
      throw new EditRefused("Type a name.");
    }
    if (named(name).filter(other -> other != renamed.get(0)).isPresent()) {
      throw new EditRefused("Another " + noun() + " has this name.");
    }
  }

  private Optional<T> named(String name) {
    Field<T> field = fields().get(0);
    return items().stream().filter(item -> field.text(item).equalsIgnoreCase(name)).findFirst();
  }
}
