package org.laneless.internal.core.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.laneless.internal.core.InputException;
import org.laneless.internal.graph.Progress;

/** Joins the objects of a stored file once all are read, so that their order does not matter. */
final class References {
  private record Pending(EObject source, EReference reference, String keys, int line) {}

  private final Map<EClass, Keys> objects = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  void register(EObject object) {
    objects.computeIfAbsent(object.eClass(), type -> new Keys()).add(object);
  }

  void add(EObject source, EReference reference, String keys, int line) {
    pending.add(new Pending(source, reference, keys, line));
  }

  void resolve(Path file, Progress progress) throws InputException {
    for (Pending next : pending) {
      progress.checkCancelled();
      EClass type = next.reference.getEReferenceType();
      Keys kind = objects.computeIfAbsent(type, none -> new Keys());
      boolean many = next.reference.isMany();
      List<EObject> targets = new ArrayList<>();
      for (String key : many ? words(next.keys) : List.of(next.keys)) {
        EObject target = kind.find(key);
        if (target == null) {
          throw new InputException(
              file,
              "line " + next.line,
              "the file has no " + StoredText.elementName(type) + " " + key);
        }
        targets.add(target);
      }
      next.source.eSet(next.reference, many ? targets : targets.get(0));
    }
  }

  static List<String> words(String text) {
    List<String> words = new ArrayList<>(List.of(text.split(" ")));
    words.removeIf(String::isEmpty);
    return words;
  }
}
