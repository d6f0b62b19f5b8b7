package marytts.voicebuilder.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Word;
import marytts.voicebuilder.alignment.Alignment;

/** How often the training recordings have each phone and tone of the language. */
public final class Coverage {
  /** Below about this many tokens, a tree cannot give a phone leaves of its own. */
  private static final int RARE_BELOW = 10;

  private static final int EXAMPLE_WORDS = 3;

  private final PhoneSet phoneSet;
  private final Map<String, Set<String>> wordsByPhone = new HashMap<>();
  private final Map<String, Integer> phones = new LinkedHashMap<>();
  private final Map<String, Integer> tones = new LinkedHashMap<>();

  /** Counts them. */
  public Coverage(PhoneSet phoneSet, List<Alignment> alignments) {
    this.phoneSet = phoneSet;
    phoneSet.phones().stream()
        .filter(phone -> !phoneSet.isSilent(phone))
        .forEach(phone -> phones.put(phone, 0));
    phoneSet.tones().forEach(tone -> tones.put(tone.toString(), 0));
    alignments.stream()
        .flatMap(alignment -> alignment.utterance().syllables().stream())
        .forEach(
            syllable -> {
              syllable.phones().forEach(phone -> phones.merge(phone, 1, Integer::sum));
              tones.computeIfPresent(Integer.toString(syllable.tone()), (tone, n) -> n + 1);
            });
    for (Alignment alignment : alignments) {
      for (Word word : alignment.utterance().words()) {
        word.syllables().stream()
            .flatMap(syllable -> syllable.phones().stream())
            .filter(this::isRare)
            .forEach(
                phone ->
                    wordsByPhone
                        .computeIfAbsent(phone, p -> new LinkedHashSet<>())
                        .add(word.text()));
      }
    }
  }

  /** The phones that were never recorded, in the order of the phone set. */
  public List<String> absentPhones() {
    return phones.keySet().stream().filter(phone -> phones.get(phone) == 0).toList();
  }

  private boolean isRare(String phone) {
    return phones.getOrDefault(phone, 0) < RARE_BELOW;
  }

  /**
   * The phones that are too rare to be learnt well, the rarest first, each with words that have it.
   */
  Map<String, List<String>> rarePhones() {
    Map<String, List<String>> examples = new LinkedHashMap<>();
    phones.keySet().stream()
        .filter(this::isRare)
        .sorted(Comparator.comparing(phones::get))
        .forEach(
            phone ->
                examples.put(
                    phone,
                    Stream.concat(
                            Stream.of(phoneSet.feature(phone, "example")),
                            wordsByPhone.getOrDefault(phone, Set.of()).stream())
                        .filter(word -> !word.equals(PhoneSet.NOT_APPLICABLE))
                        .distinct()
                        .limit(EXAMPLE_WORDS)
                        .toList()));
    return examples;
  }

  private Html examples() {
    List<List<?>> rows = new ArrayList<>();
    rarePhones()
        .forEach(
            (phone, words) ->
                rows.add(List.of(phone, phones.get(phone), String.join(", ", words))));
    return rows.isEmpty()
        ? Html.EMPTY
        : Html.table("text", List.of("Rare phone", "Times heard", "Record more words like"), rows);
  }

  Html html() {
    List<String> absent = absentPhones();
    return Html.of(
        "<p>The recordings have %d of %d phones.%s Those heard fewer than %d times are"
            + " marked.</p>%s%s%s",
        phones.size() - absent.size(),
        phones.size(),
        absent.isEmpty()
            ? Html.EMPTY
            : Html.of(
                " Absent, and so spoken like others of their class: <b>%s</b>.",
                String.join(" ", absent)),
        RARE_BELOW,
        tiles(phones),
        examples(),
        tones.isEmpty() ? Html.EMPTY : Html.of("<h3>Tones</h3>%s", tiles(tones)));
  }

  private static Html tiles(Map<String, Integer> counts) {
    List<Html> tiles = new ArrayList<>();
    counts.forEach(
        (name, count) -> {
          String kind = count == 0 ? "absent" : count < RARE_BELOW ? "rare" : "common";
          tiles.add(Html.of("<li class=\"%s\"><b>%s</b> %d</li>", kind, name, count));
        });
    return Html.of("<ul class=\"tiles\">%s</ul>", Html.join(tiles));
  }
}
