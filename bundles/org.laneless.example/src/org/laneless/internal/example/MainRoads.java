package org.laneless.internal.example;

import java.util.ArrayList;
import java.util.List;
import org.laneless.model.values.Tags;
import org.locationtech.jts.geom.Coordinate;

/** The roads that give the town its shape. A road that ends on another is laid a little past it. */
final class MainRoads {
  /** Two roads that meet. */
  record Meeting(Street from, Street to) {
    Corner corner() {
      return from.corners.stream()
          .filter(each -> each.streets.contains(to))
          .findFirst()
          .orElseThrow();
    }
  }

  private final StreetPlan plan;
  private final List<Meeting> bannedLeftTurns = new ArrayList<>();

  MainRoads(StreetPlan plan, Landscape land) {
    this.plan = plan;
    Street ring =
        plan.lay(
            tags("trunk", "Đường Vành Đai", 10, 80).with("motorcycle", "no"),
            Curves.through(
                "-2060 -420, -2080 -100, -1900 560, -1560 1230, -800 1530, 200 1640, "
                    + "1100 1400, 1880 740, 2040 -100, 1930 -850, 1560 -1400, 700 -1720, "
                    + "-400 -1660, -1400 -1330, -1950 -750, -2060 -420"));
    ring.bridge = Tags.of("width", "7");
    plan.lay(
        tags("primary", "Bùng binh Hoa Gạo", 12, 30).with("junction", "roundabout"),
        Curves.ring(new Coordinate(-650, -250), 54, 0, 20));
    Street east = avenues();
    Street belt = crossTownRoads();
    Street quay = waterfronts(land);
    oldQuarter();
    bannedLeftTurns.add(new Meeting(east, belt));
    bannedLeftTurns.add(new Meeting(quay, east));
    plan.tidy();
  }

  /** Where cars may not turn left from the one road into the other. */
  List<Meeting> bannedLeftTurns() {
    return bannedLeftTurns;
  }

  /** Returns the avenue that crosses the main bridge. */
  private Street avenues() {
    Street west =
        lay(
            tags("primary", "Đại lộ Nắng Chiều", 11, 40),
            "-675 -247, -1200 -170, -1700 -250, -2300 -150, -2900 -290");
    Street east =
        lay(
            tags("primary", "Đại lộ Nắng Mai", 12, 40),
            "-625 -262, -150 -335, 200 -320, 480 -290, 900 -240, 1500 -40, " + "2200 10, 2900 250");
    east.bridge = Tags.of("name", "Cầu Cánh Buồm", "width", "18");
    west.busesPerHour = 40;
    east.busesPerHour = 40;
    Street north =
        lay(
            tags("primary", "Đại lộ Gió Bấc", 10, 40),
            "-652 -225, -715 250, -750 750, -790 1150, -670 1600, -720 2080");
    north.bridge = Tags.of("name", "Cầu Sao Hôm", "width", "13");
    lay(
        tags("primary", "Đại lộ Lúa Chín", 10, 40),
        "-661 -272, -880 -750, -1150 -1130, -1330 -1600, -1720 -2000");
    lay(
        tags("primary", "Đại lộ Gió Nồm", 10, 40),
        "-105 -305, -20 -800, 150 -1300, 110 -1750, 290 -2120");
    Street old =
        lay(
            tags("secondary", "Đường Bến Đò", 7, 35),
            "-725 60, -370 130, -60 260, 190 400, 420 530, 750 720, "
                + "1200 1030, 1600 1480, 2150 1800");
    old.bridge = Tags.of("name", "Cầu Ngói Cũ", "width", "4.5", "maxspeed", "30", "motorcar", "no");
    return east;
  }

  /** Returns the belt of the left bank. */
  private Street crossTownRoads() {
    lay(
        tags("secondary", "Đường Lũy Tre", 8, 35),
        "-1370 700, -1420 150, -1340 -400, -1020 -870, -500 -1060, 100 -1030, "
            + "520 -1180, 900 -1420, 1230 -1980");
    Street port =
        lay(
            tags("secondary", "Đường Cảng Cát", 9, 35),
            "560 -1270, 760 -1160, 900 -980, 1060 -790, 1310 -590");
    port.bridge = Tags.of("name", "Cầu Cảng Cát", "width", "4.5");
    lay(tags("tertiary", "Đường Vườn Ươm", 7, 30), "10 880, 110 1350, 200 1750, 420 2050");
    lay(tags("tertiary", "Đường Lò Gốm", 8, 30), "560 170, 1000 290, 1500 470, 2050 830, 2550 960");
    lay(tags("tertiary", "Đường Ao Bèo", 7, 30), "-1385 230, -1750 330, -2200 300, -2650 560");
    lay(
        tags("tertiary", "Đường Ruộng Muối", 7, 30),
        "-480 -1030, -560 -1400, -520 -1750, -680 -2050");
    lay(
        tags("tertiary", "Đường Cối Xay", 7, 30),
        "-1170 -640, -1550 -860, -1950 -1130, -2400 -1230");
    return lay(
        tags("secondary", "Đường Hàng Dương", 8, 35),
        "-1480 1030, -1150 1130, -790 1200, -250 1270, 330 1100, 760 700, "
            + "1000 250, 1060 -210, 1270 -620, 1700 -710, 2200 -740, 2700 -1020");
  }

  /** Returns the quay of the old quarter. */
  private Street waterfronts(Landscape land) {
    plan.lay(tags("tertiary", "Đường Ven Hồ", 6, 30), land.lakeside());
    plan.lay(tags("tertiary", "Đường Bãi Sậy", 7, 30), land.quay(1, -1350, 1550));
    return plan.lay(tags("tertiary", "Đường Bến Thuyền", 8, 30), land.quay(-1, -1470, 1300));
  }

  private void oldQuarter() {
    lay(
        tags("tertiary", "Phố Đèn Lồng", 6, 30).with("oneway", "yes"),
        "-215 -360, -170 -20, -205 330, -140 600, -150 810");
    lay(
        tags("tertiary", "Phố Quạt Giấy", 6, 30).with("oneway", "yes"),
        "-330 830, -310 560, -365 280, -320 -30, -365 -335");
    lay(
        tags("tertiary", "Phố Chợ Sớm", 6, 30)
            .with("oneway", "yes")
            .with("oneway:motorcycle", "no"),
        "-705 -95, -400 -110, -30 -50, 200 30, 450 50");
    lay(
        tags("tertiary", "Phố Chuông Đồng", 6, 30),
        "-760 440, -480 420, -180 490, 30 590, 120 690");
  }

  private Street lay(Tags tags, String points) {
    return plan.lay(tags, Curves.through(points));
  }

  private static Tags tags(String type, String name, int widthMetres, int kmh) {
    return Tags.of(
        "highway",
        type,
        "name",
        name,
        "width",
        Integer.toString(widthMetres),
        "maxspeed",
        Integer.toString(kmh));
  }
}
