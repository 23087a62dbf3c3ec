package org.laneless.internal.core.roads;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.laneless.internal.core.roads.WayProfile.OddTag;
import org.laneless.model.values.Tags;

/** Decides who may drive a way in which direction. The most specific tag wins. */
public final class Access {
  /** Closes a way to all, and leaves its other tags to apply again once it is taken off. */
  public static final String CLOSED = "laneless:closed";

  private static final Set<String> TRUE = Set.of("yes", "true", "1");
  private static final Set<String> ALLOWED =
      Set.of(
          "yes",
          "true",
          "1",
          "designated",
          "permissive",
          "official",
          "destination",
          "customers",
          "discouraged",
          "public");
  private static final Set<String> BARRED =
      Set.of(
          "no",
          "false",
          "0",
          "private",
          "permit",
          "delivery",
          "agricultural",
          "forestry",
          "emergency",
          "military",
          "restricted",
          "residents",
          "bus",
          "psv",
          "dismount",
          "use_sidepath");

  private final Tags tags;
  private final List<String> closedModes;
  private final Set<OddTag> oddTags;

  public Access(Tags tags, List<String> closedModes, Set<OddTag> oddTags) {
    this.tags = tags;
    this.closedModes = closedModes;
    this.oddTags = oddTags;
  }

  public static boolean isClosed(Tags tags) {
    return tags.get(CLOSED, "").equals("yes");
  }

  public boolean allows(String mode, boolean forward) {
    return !isClosed(tags)
        && !bannedByThesisTag(mode)
        && admits(mode, forward)
        && runs(mode, forward);
  }

  /** Table 7.2 of the thesis spells these with an underscore, and its text with a hyphen. */
  private boolean bannedByThesisTag(String mode) {
    return switch (mode) {
      case "motorcar" -> TRUE.contains(value("ban_car")) || TRUE.contains(value("ban-car"));
      case "motorcycle" -> TRUE.contains(value("ban_motor")) || TRUE.contains(value("ban-motor"));
      default -> false;
    };
  }

  private boolean admits(String mode, boolean forward) {
    for (String level : Modes.lineage(mode)) {
      Optional<Boolean> tagged = permission(level + suffix(forward)).or(() -> permission(level));
      if (tagged.isPresent()) {
        return tagged.get();
      }
      // So access=yes on a footway lets walkers in, and motorcycle=yes lets motorcycles in.
      if (closedModes.contains(level)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the way runs in this direction for this mode. */
  public boolean runs(String mode, boolean forward) {
    for (String level : Modes.lineage(mode)) {
      Optional<Boolean> tagged =
          permission(level + suffix(forward)).or(() -> oneWay("oneway:" + level, forward));
      if (tagged.isPresent()) {
        return tagged.get();
      }
    }
    boolean implied =
        value("junction").equals("roundabout")
            || value("junction").equals("circular")
            || value("highway").startsWith("motorway");
    return oneWay("oneway", forward)
        .or(() -> oneWay("one_way", forward))
        .orElse(forward || !implied);
  }

  private Optional<Boolean> oneWay(String key, boolean forward) {
    return switch (value(key)) {
      case "" -> Optional.empty();
      case "yes", "true", "1" -> Optional.of(forward);
      case "-1", "reverse" -> Optional.of(!forward);
      case "no", "false", "0", "alternating" -> Optional.of(true);
      default -> odd(key);
    };
  }

  private Optional<Boolean> permission(String key) {
    String value = value(key);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    List<String> parts = Arrays.asList(value.split("\\s*[;|]\\s*"));
    if (parts.stream().anyMatch(ALLOWED::contains)) {
      return Optional.of(true);
    }
    return parts.stream().anyMatch(BARRED::contains) ? Optional.of(false) : odd(key);
  }

  private Optional<Boolean> odd(String key) {
    oddTags.add(new OddTag(key, tags.get(key, "")));
    return Optional.empty();
  }

  private String value(String key) {
    return tags.get(key, "").strip().toLowerCase(Locale.ROOT);
  }

  static String suffix(boolean forward) {
    return forward ? ":forward" : ":backward";
  }
}
