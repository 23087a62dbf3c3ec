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

/** Joins the objects of a stored file once all are read, so that their order does not matter. */
final class References {
  private record Pending(EObject source, EReference reference, String keys, int line) {}

  private final Map<EClass, Map<String, EObject>> objects = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  void register(EObject object) {
    String key = StoredText.key(object);
    Map<String, EObject> kind = objects.computeIfAbsent(object.eClass(), type -> new HashMap<>());
    if (kind.putIfAbsent(key, object) != null) {
      int ordinal = 1 + repeats.merge(object.eClass().getName() + " " + key, 1, Integer::sum);
      kind.put(key + StoredText.REPEAT + ordinal, object);
    }
  }

  void add(EObject source, EReference reference, String keys, int line) {
    pending.add(new Pending(source, reference, keys, line));
  }

  void resolve(Path file) throws InputException {
    for (Pending next : pending) {
      EClass type = next.reference.getEReferenceType();
      Map<String, EObject> kind = objects.getOrDefault(type, Map.of());
      boolean many = next.reference.isMany();
      List<EObject> targets = new ArrayList<>();
      for (String key : many ? words(next.keys) : List.of(next.keys)) {
        EObject target = kind.get(key);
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
