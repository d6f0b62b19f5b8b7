package marytts.cli.internal.speech;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.hsmm.internal.host.Rehearsal;
import marytts.hsmm.internal.marks.Passage;
import marytts.hsmm.prosody.Rendition;
import marytts.language.common.host.Dom;
import marytts.language.common.host.Pipeline;
import marytts.language.common.host.Sentences;
import marytts.language.common.host.TokensModule;
import marytts.language.common.internal.host.Places;
import marytts.language.common.internal.marks.Written;
import org.w3c.dom.Element;

/**
 * The sentences of a MaryXML document. Raw text is split only as far as it is asked for, so a long
 * document starts as soon as a short one. Each part has a document of its own, so any thread may
 * call it, but only one at a time may walk over them.
 */
public final class DocumentParts implements Iterable<Callable<Part>> {
  private final MaryData whole;
  private final Locale locale;
  private final boolean raw;
  private final List<Element> found = new ArrayList<>();
  private final Iterator<Element> more;

  /** Takes over a document that has a part in this locale of ours. */
  public DocumentParts(MaryData whole, Locale locale) {
    this.whole = whole;
    this.locale = locale;
    raw = whole.getType() == MaryDataType.RAWMARYXML;
    more = raw ? TokensModule.sentences(whole) : Collections.emptyIterator();
    if (!more.hasNext()) {
      found.addAll(Sentences.atLeastOne(whole.getDocument()));
    }
  }

  @Override
  public Iterator<Callable<Part>> iterator() {
    return IntStream.iterate(0, index -> index < found.size() || more.hasNext(), index -> index + 1)
        .mapToObj(this::part)
        .iterator();
  }

  private Callable<Part> part(int index) {
    if (index == found.size()) {
      found.add(more.next());
    }
    MaryDataType type = raw ? MaryDataType.TOKENS : whole.getType();
    MaryData sentence =
        Pipeline.withDocument(whole, type, Sentences.isolate(found.get(index)), locale);
    return () -> speak(sentence);
  }

  private Part speak(MaryData sentence) throws Exception {
    MaryData words = raw ? Pipeline.run(sentence, MaryDataType.WORDS, locale) : sentence;
    List<Written> written = Places.written(Dom.find(words.getDocument(), MaryXML.TOKEN));
    MaryData speech = Pipeline.run(words, MaryDataType.AUDIO, locale);
    List<Rendition> renditions = new ArrayList<>();
    Optional<Rehearsal> ours = Optional.empty();
    for (Element utterance : Dom.find(speech.getDocument(), MaryXML.SENTENCE)) {
      ours = Rehearsal.find(utterance);
      ours.flatMap(Rehearsal::performed).ifPresent(renditions::add);
    }
    return new Part(
        speech.getAudio(), ours.map(engine -> new Passage(engine.language(), written, renditions)));
  }
}
