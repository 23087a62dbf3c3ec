package org.laneless.internal.render;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.laneless.internal.core.roads.WayProfile;
import org.laneless.model.values.Tags;

/**
 * What a way's tags mean for its picture. Ways with equal tags share one.
 *
 * @param level -1 in a tunnel, 0 on the ground, and from 1 on a bridge
 * @param oneWay 1 if all traffic goes along the way, -1 if against it, and otherwise 0
 * @param limits of the classes that may do less than others
 */
record RoadLook(
    String type,
    RoadStyle style,
    String name,
    int level,
    boolean closed,
    int oneWay,
    List<Limit> limits) {
  static final String CAR = "motorcar";
  static final String MOTORCYCLE = "motorcycle";
  static final int TOP_LEVEL = 3;

  /** The only direction that a mode may take, or 0 if it is banned. */
  record Limit(String mode, int direction) {}

  /** The modes are those of the network's classes, in order. */
  static RoadLook of(Tags tags, WayProfile profile, List<String> modes) {
    int oneWay = direction(profile.forward().isDriven(), profile.backward().isDriven());
    Set<Limit> limits = new LinkedHashSet<>();
    for (int i = 0; i < modes.size(); i++) {
      boolean along = profile.forward().open().get(i);
      boolean against = profile.backward().open().get(i);
      if (along != profile.forward().isDriven() || against != profile.backward().isDriven()) {
        limits.add(new Limit(modes.get(i), direction(along, against)));
      }
    }
    return new RoadLook(
        profile.roadType(),
        RoadStyle.ofRank(profile.rank()),
        tags.get("name", "").strip(),
        level(tags),
        !profile.isDriven(),
        oneWay,
        List.copyOf(limits));
  }

  private static int direction(boolean along, boolean against) {
    return Boolean.compare(along, against);
  }

  private static int level(Tags tags) {
    if (!tags.get("tunnel", "no").equals("no")) {
      return -1;
    }
    if (tags.get("bridge", "no").equals("no")) {
      return 0;
    }
    return switch (tags.get("layer", "")) {
      case "2" -> 2;
      case "3", "4", "5" -> TOP_LEVEL;
      default -> 1;
    };
  }
}
