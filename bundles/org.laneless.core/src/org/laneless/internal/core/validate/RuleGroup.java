package org.laneless.internal.core.validate;

import org.laneless.api.MapData;
import org.laneless.api.Monitor;
import org.laneless.api.validation.Findings;
import org.laneless.api.validation.ValidationRule;

/** Built-in rules, which share one survey of the network and offer fixes. See plugin.xml. */
public abstract class RuleGroup implements ValidationRule {
  @Override
  public final void check(MapData map, Findings findings, Monitor monitor) {
    check((Inspection) findings);
  }

  abstract void check(Inspection on);

  /** See {@link IdRules}. */
  public static final class Ids extends RuleGroup {
    @Override
    void check(Inspection on) {
      IdRules.check(on.network, on.report, on.pulse);
    }
  }

  /** See {@link SettingRules}. */
  public static final class Settings extends RuleGroup {
    @Override
    void check(Inspection on) {
      SettingRules.check(on.survey(), on.report);
    }
  }

  /** See {@link ValueRules}. */
  public static final class Numbers extends RuleGroup {
    @Override
    void check(Inspection on) {
      ValueRules.check(on.survey(), on.report);
    }
  }

  /** See {@link ReferenceRules}. */
  public static final class References extends RuleGroup {
    @Override
    void check(Inspection on) {
      ReferenceRules.check(on.survey(), on.report);
    }
  }

  /** See {@link DemandRules}. */
  public static final class Trips extends RuleGroup {
    @Override
    void check(Inspection on) {
      on.demand();
    }
  }

  /** See {@link ZoneRules}. */
  public static final class Zones extends RuleGroup {
    @Override
    void check(Inspection on) {
      ZoneRules.check(on.survey(), on.reaches(), on.demand(), on.report);
    }
  }

  /** See {@link NearMisses}. */
  public static final class Gaps extends RuleGroup {
    @Override
    void check(Inspection on) {
      NearMisses.check(on.survey(), on.report);
    }
  }

  /** See {@link OneWayGaps}. */
  public static final class Breaks extends RuleGroup {
    @Override
    void check(Inspection on) {
      OneWayGaps.check(on);
    }
  }

  /** See {@link MotorwayRule}. */
  public static final class Motorways extends RuleGroup {
    @Override
    void check(Inspection on) {
      MotorwayRule.check(on.survey(), on.report);
    }
  }

  /** See {@link DuplicateRules}. */
  public static final class Duplicates extends RuleGroup {
    @Override
    void check(Inspection on) {
      DuplicateRules.check(on.survey(), on.report);
    }
  }

  /** See {@link IslandRules}. */
  public static final class Islands extends RuleGroup {
    @Override
    void check(Inspection on) {
      IslandRules.check(on.survey(), on.reaches(), on.report);
    }
  }
}
