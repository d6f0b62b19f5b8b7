package marytts.voicebuilder.psola;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.hsmm.model.Stream;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Piece;
import marytts.psola.unit.Prosody;
import marytts.psola.unit.UnitFile;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.pitchmark.PitchMarks;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Workers;

/**
 * Makes the model file of a concatenative voice. It loads each recording twice, to judge its
 * syllables and then to cut those that are kept, and so holds only a few in memory.
 *
 * @param unitsPerSyllable how many recordings of one syllable to keep at most
 */
public record PsolaBuilder(Prosody prosody, int unitsPerSyllable) {
  /** Room for the usual neighbours of a common syllable. It bounds the size of a voice. */
  public static final int DEFAULT_UNITS_PER_SYLLABLE = 20;

  private static final double MIN_CLEAR_ASYMMETRY = 0.1;

  /** What became of the recorded syllables. */
  public record Summary(int recorded, int dropped, int kept, long distinct) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "Kept %d units of %d different syllables; of %d recorded, %d were too short or badly"
              + " aligned",
          kept,
          distinct,
          recorded,
          dropped);
    }
  }

  private record Survey(List<Occurrence> syllables, double asymmetry) {}

  /** Refuses to keep nothing. */
  public PsolaBuilder {
    if (unitsPerSyllable < 1) {
      throw new IllegalArgumentException(
          "the units for each syllable must be at least 1, not " + unitsPerSyllable);
    }
  }

  /** Writes the voice, with units from the recordings that its HSMM model was trained on. */
  public Summary write(TrainedVoice voice, Workers workers, OutputStream out) throws IOException {
    List<Example> examples = voice.examples();
    HsmmEngine engine = new HsmmEngine(voice.model());
    List<Survey> surveys =
        workers.map(
            "Judging syllables",
            IntStream.range(0, examples.size()).boxed().toList(),
            number -> survey(number, examples.get(number), engine));
    List<Occurrence> all = surveys.stream().flatMap(survey -> survey.syllables().stream()).toList();
    List<Occurrence> sound = UnitPruner.sound(all);
    List<Occurrence> kept = UnitPruner.varied(sound, unitsPerSyllable);
    if (kept.isEmpty()) {
      throw new IllegalArgumentException("no recorded syllable is long enough and well aligned");
    }
    int[] polarities = polarities(surveys.stream().mapToDouble(Survey::asymmetry).toArray());
    writeUnits(new UnitFile(out, voice.model(), prosody), kept, examples, polarities, workers);
    long distinct =
        kept.stream().map(unit -> unit.context().syllable().phones()).distinct().count();
    return new Summary(all.size(), all.size() - sound.size(), kept.size(), distinct);
  }

  private static Survey survey(int number, Example example, HsmmEngine engine) {
    float[] samples = example.store().take(example.alignment().recording()).samples();
    return new Survey(
        Occurrence.survey(number, example.alignment().utterance(), halves(example), engine),
        PitchMarks.peakAsymmetry(samples, engine.frameShiftSamples(), example.f0Hz()));
  }

  /**
   * The signs that turn all recordings the same way up, or joins would be out of phase. One
   * sentence is weak evidence, so it goes with the majority unless it is clearly the other way
   * round.
   */
  static int[] polarities(double[] asymmetries) {
    int majority = Arrays.stream(asymmetries).sum() < 0 ? -1 : 1;
    double clear =
        Math.max(
            MIN_CLEAR_ASYMMETRY, Arrays.stream(asymmetries).map(Math::abs).average().orElse(0) / 2);
    return Arrays.stream(asymmetries)
        .mapToInt(own -> majority * own < -clear ? -majority : majority)
        .toArray();
  }

  private static void writeUnits(
      UnitFile file,
      List<Occurrence> kept,
      List<Example> examples,
      int[] polarities,
      Workers workers)
      throws IOException {
    Map<Integer, List<Occurrence>> bySource =
        kept.stream()
            .collect(Collectors.groupingBy(Occurrence::source, TreeMap::new, Collectors.toList()));
    try {
      workers.fold(
          "Cutting units",
          List.copyOf(bySource.keySet()),
          number -> {
            Example example = examples.get(number);
            return new ClipCutter(example, halves(example), polarities[number])
                .cut(bySource.get(number));
          },
          runs -> runs.forEach(run -> add(file, run)));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    file.finish();
  }

  private static void add(UnitFile file, List<Piece> run) {
    try {
      file.add(run);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the units: " + e.getMessage(), e);
    }
  }

  private static List<HalfPhone> halves(Example example) {
    Alignment alignment = example.alignment();
    return HalfPhone.split(
        alignment.utterance(),
        alignment.timeline(),
        example.features().track(Stream.SPECTRUM),
        example.f0Hz());
  }
}
