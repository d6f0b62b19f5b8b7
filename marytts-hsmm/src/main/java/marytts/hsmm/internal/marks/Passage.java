package marytts.hsmm.internal.marks;

import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.prosody.Rendition;
import marytts.hsmm.prosody.Script;
import marytts.hsmm.prosody.Silence;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.internal.marks.Written;
import marytts.language.common.text.Reading;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.Utterance;

/**
 * One sentence as it was written and as it will be spoken.
 *
 * @param renditions one for each utterance, and none if the sentence has no words
 */
public record Passage(Language language, List<Written> written, List<Rendition> renditions) {
  /** Plans a sentence of plain text. */
  public static Passage of(
      List<Token> sentence, SpeechEngine engine, Prosody prosody, VoiceEffects effects) {
    Language language = engine.language();
    List<Written> written = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int next = 0;
    for (Reading reading : language.normalise(sentence)) {
      int wordCount = 0;
      for (String word : reading.words()) {
        wordCount += Token.isPunctuation(word) ? 0 : Written.partsOf(word);
      }
      int start = sentence.get(next).start();
      next += reading.tokenCount();
      new Written(start, sentence.get(next - 1).end(), wordCount).addTo(written);
      words.addAll(reading.words());
    }
    FrontEnd frontEnd = new FrontEnd(language);
    List<TaggedWord> tagged = language.tag(words);
    List<Rendition> renditions = new ArrayList<>();
    for (Utterance utterance : frontEnd.phrase(tagged, frontEnd.pronounce(tagged))) {
      Script script = new Script(utterance);
      script.addProsody(0, script.segments().size(), prosody);
      renditions.add(new Rendition(engine, script, effects));
    }
    return new Passage(language, written, renditions);
  }

  /** The speech of each utterance, or a short silence if there are no words. */
  public List<SampleStream> samples(int sampleRateHz) {
    List<SampleStream> speech = new ArrayList<>();
    for (Rendition rendition : renditions) {
      speech.add(rendition.samples());
    }
    return speech.isEmpty() ? List.of(new Silence(Silence.WORDLESS_MS, sampleRateHz)) : speech;
  }
}
