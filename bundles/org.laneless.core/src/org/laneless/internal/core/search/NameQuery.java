package org.laneless.internal.core.search;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Judges how well names fit what was typed, whatever their case, accents and punctuation. */
final class NameQuery {
  /** From best to worst. */
  enum Fit {
    WHOLE_NAME,
    WHOLE_WORDS,
    WORD_START,
    ANY_ORDER,
    INSIDE,
    NONE
  }

  private final String typed;
  private final String phrase;
  private final String phraseStart;
  private final String letters;
  private final List<String> wordStarts;

  NameQuery(String query) {
    typed = spelling(query);
    phrase = words(query);
    phraseStart = phrase.stripTrailing();
    letters = phrase.replace(" ", "");
    wordStarts = Arrays.stream(phrase.strip().split(" ")).map(word -> " " + word).toList();
  }

  boolean isEmpty() {
    return letters.isEmpty();
  }

  Fit fit(String name) {
    String words = words(name);
    String joined = words.replace(" ", "");
    if (!joined.contains(letters)) {
      return wordStarts.stream().allMatch(words::contains) ? Fit.ANY_ORDER : Fit.NONE;
    } else if (joined.length() == letters.length()) {
      return Fit.WHOLE_NAME;
    } else if (words.contains(phrase)) {
      return Fit.WHOLE_WORDS;
    }
    return words.contains(phraseStart) || joined.startsWith(letters) ? Fit.WORD_START : Fit.INSIDE;
  }

  /** Whether the accents agree too, which tells Hàng Bạc from Hàng Bác. */
  boolean isSpeltAsIn(String name) {
    return spelling(name).contains(typed);
  }

  /** One form for all the ways to type a name with the same accents. */
  static String spelling(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Folded, with one space before and after each word. */
  private static String words(String text) {
    String folded = Folding.fold(text);
    StringBuilder words = new StringBuilder(folded.length() + 2).append(' ');
    for (int i = 0; i <= folded.length(); i++) {
      char next = i < folded.length() ? folded.charAt(i) : ' ';
      if (Character.isLetterOrDigit(next) || next > 0x7F && "–—‘’“”".indexOf(next) < 0) {
        words.append(next);
      } else if (words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString();
  }
}
