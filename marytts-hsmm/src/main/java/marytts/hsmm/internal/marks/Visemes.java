package marytts.hsmm.internal.marks;

import java.util.Map;
import java.util.Set;
import marytts.language.common.utterance.PhoneSet;

/**
 * The shape of the mouth for a phone, from the features that every allophones file has. The fifteen
 * shapes are those of MPEG-4, under the names that avatar tools give them.
 */
final class Visemes {
  static final String SILENCE = "sil";

  private static final Set<String> RHOTIC = Set.of("rhotic", "vibrant", "tap", "trill");

  private Visemes() {}

  static String of(String phone, PhoneSet phones) {
    if (phones.isSilent(phone)) {
      return SILENCE;
    } else if (phones.isGlide(phone)) {
      return phones.feature(phone, "cplace").equals("p") ? "ih" : "ou";
    } else if (!phones.isVowel(phone)) {
      return ofConsonant(phone, phones);
    }
    boolean rounded = phones.feature(phone, "vrnd").equals("+");
    return switch (phones.feature(phone, "vheight")) {
      case "1" -> rounded ? "ou" : "ih";
      case "3" -> rounded ? "oh" : "aa";
      default -> rounded ? "oh" : "E";
    };
  }

  private static String ofConsonant(String phone, PhoneSet phones) {
    String place = phones.feature(phone, "cplace");
    if (place.equals("b")) {
      return "FF";
    } else if (place.equals("l") || phones.feature(phone, "lips").equals("+")) {
      return "PP";
    } else if (!Set.of("d", "a", "p").contains(place)) {
      return "kk";
    }
    return switch (phones.feature(phone, "ctype")) {
      case "n" -> "nn";
      case "l" -> isRhotic(phone, phones) ? "RR" : "nn";
      case "s" -> place.equals("p") ? "kk" : "DD";
      default -> Map.of("d", "TH", "a", "SS", "p", "CH").get(place);
    };
  }

  private static boolean isRhotic(String phone, PhoneSet phones) {
    return phones.featureNames().stream()
        .anyMatch(name -> RHOTIC.contains(phones.feature(phone, name)));
  }
}
