package marytts.language.ptbr.pronunciation;

import java.util.Set;

/** The classes of phones that the rules speak of. A test holds them to the allophones file. */
final class Phones {
  static final Set<String> VOWELS =
      Set.of("a", "E", "e", "i", "O", "o", "u", "a~", "e~", "i~", "o~", "u~");
  static final Set<String> SEMI_VOWELS = Set.of("j", "w", "j~", "w~");
  static final Set<String> VOICELESS = Set.of("p", "t", "k", "tS", "f", "s", "S", "X");

  private Phones() {}
}
