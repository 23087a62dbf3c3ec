package org.laneless.internal.example;

import java.util.List;
import org.laneless.internal.example.District.Pattern;
import org.laneless.model.values.Tags;

/** Names side streets after things, such as Green Bamboo or Evening Kite, and tags them. */
final class StreetNames {
  /** The two lists' lengths share no factor, so every pair comes once before any comes twice. */
  private static final List<String> THINGS =
      List.of(
          ("Sen Tre Cau Dừa Khế Bưởi Nhãn Me Lúa Cỏ Lá Mây Gió Nắng Sương Trăng Sao Sóng "
                  + "Cát Sỏi Đá Gạch Ngói Gốm Lụa Nón Quạt Đèn Chuông Trống Sáo Diều Thuyền Buồm "
                  + "Lưới Giếng Vườn Đồi Suối Bãi Cổng Tháp Mưa Ổi Xoài Mía Chiếu")
              .split(" "));

  private static final List<String> QUALITIES =
      List.of(
          "Xanh Vàng Trắng Đỏ Tím Biếc Bạc Nâu Sớm Chiều Mới Xưa Nhỏ Lớn Xuân Hạ Thu Đông Lam Son Hồng"
              .split(" "));

  private StreetNames() {}

  static Tags tags(int number, boolean alley, Pattern pattern) {
    String name =
        THINGS.get(number % THINGS.size()) + " " + QUALITIES.get(number % QUALITIES.size());
    if (alley) {
      return Tags.of(
          "highway",
          "living_street",
          "name",
          "Ngõ " + name,
          "width",
          "3",
          "maxspeed",
          "20",
          "motorcar",
          "no");
    }
    Tags street = Tags.of("highway", "residential", "name", "Phố " + name);
    return pattern == Pattern.GRID ? street.with("lanes", "2") : street.with("width", "5");
  }
}
