package org.laneless.internal.core.store;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.model.Element;

/** The objects of one kind, by what a stored file calls them. */
final class Keys {
  /** The first element with each id, which is nearly all there is, without a string for each. */
  private final LongObjectHashMap<@Nullable EObject> byId = new LongObjectHashMap<>();

  private final Map<String, EObject> byText = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Returns the object's key if an earlier one has taken the plain key. */
  Optional<String> add(EObject object) {
    boolean first =
        object instanceof Element element
            ? byId.putIfAbsent(element.getId(), object)
            : byText.putIfAbsent(StoredText.key(object), object) == null;
    if (first) {
      return Optional.empty();
    }
    String plain = StoredText.key(object);
    String key = plain + StoredText.REPEAT + (1 + repeats.merge(plain, 1, Integer::sum));
    byText.put(key, object);
    return Optional.of(key);
  }

  @Nullable
  EObject find(String key) {
    if (byId.isEmpty() || key.contains(StoredText.REPEAT)) {
      return byText.get(key);
    }
    try {
      return byId.get(Long.parseLong(key));
    } catch (NumberFormatException notAnId) {
      return null;
    }
  }
}
