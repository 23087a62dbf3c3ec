package org.laneless.internal.core.attributes;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Entries under one heading. */
public record Group(String title, List<Entry> entries) {
  static <T extends EObject> Group of(String title, List<Field<T>> fields, List<T> objects) {
    return new Group(title, fields.stream().map(field -> field.read(objects)).toList());
  }
}
