package marytts.hsmm.internal.marks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import marytts.hsmm.prosody.Rendition;
import marytts.language.common.Language;
import marytts.language.common.internal.ipa.IpaReader;
import marytts.language.common.internal.marks.Source;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Word;

/**
 * Gives the marks of an input passage by passage, in order of time. The times come from the same
 * frames as the samples do, so no sample need be computed.
 */
public final class Marker {
  private static final int[] NO_F0 = {};

  private final Source source;
  private final int sampleRateHz;
  private final Bookmarks bookmarks;

  /** What follows the last word waits, since a {@code mark} may yet come before it. */
  private final List<Mark> waiting = new ArrayList<>();

  private long samples;
  private long nowMs;
  private long wordEndMs;
  private int wordEnd;
  private int sentenceEnd;

  /** A marker for audio at this rate. */
  public Marker(Source source, int sampleRateHz) {
    this.source = source;
    this.sampleRateHz = sampleRateHz;
    this.bookmarks = new Bookmarks(source.signals());
  }

  /** Takes the next passage and the length of its audio, and returns the marks that are final. */
  public List<Mark> add(Passage passage, long lengthSamples) {
    samples += lengthSamples;
    long endMs = Math.round(1000.0 * samples / sampleRateHz);
    if (passage.renditions().isEmpty()) {
      waiting.add(silence(PhoneSet.SILENCE, endMs));
    } else {
      addSentence(passage, endMs);
    }
    waiting.sort(Comparator.comparingLong(mark -> mark.span().startMs()));
    List<Mark> done =
        waiting.stream().takeWhile(mark -> mark.span().startMs() < wordEndMs).toList();
    waiting.subList(0, done.size()).clear();
    return done;
  }

  /** The marks that remain after the last passage. */
  public List<Mark> finish() {
    waiting.addAll(
        0, bookmarks.in(new Mark.Span(wordEndMs, nowMs, Integer.MAX_VALUE, Integer.MAX_VALUE)));
    waiting.sort(Comparator.comparingLong(mark -> mark.span().startMs()));
    return waiting;
  }

  /** The length of the audio so far. */
  public long durationMs() {
    return nowMs;
  }

  /** Marks of one time come in the order in which they are added: the widest first. */
  private void addSentence(Passage passage, long endMs) {
    Alignment alignment = new Alignment(passage.written(), source);
    List<List<Alignment.Item>> items = new ArrayList<>();
    passage.renditions().forEach(rendition -> items.add(alignment.next(rendition.utterance())));
    Map<Alignment.Item, Mark.Span> spans = new LinkedHashMap<>();
    List<Mark> phones = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Rendition rendition = passage.renditions().get(i);
      int[] endsMs = rendition.endsMs();
      long startMs = nowMs;
      List<Segment> segments = rendition.utterance().segments();
      for (int s = 0; s < segments.size(); s++) {
        Segment segment = segments.get(s);
        boolean last = i == items.size() - 1 && s == segments.size() - 1;
        long untilMs = last ? endMs : Math.min(endMs, startMs + endsMs[s]);
        if (!segment.isSilent()) {
          Alignment.Item item = items.get(i).get(segment.syllable());
          Mark.Span span = new Mark.Span(nowMs, untilMs, item.start(), item.end());
          spans.merge(
              item,
              span,
              (first, next) -> new Mark.Span(first.startMs(), untilMs, item.start(), item.end()));
          phones.add(phone(segment.phone(), span, rendition.f0Hz(s), passage.language()));
        } else if (untilMs > nowMs) {
          phones.add(silence(segment.phone(), untilMs));
        }
      }
    }
    addWords(passage, spans);
    waiting.addAll(phones);
  }

  private Mark phone(String phone, Mark.Span span, int[] f0Hz, Language language) {
    nowMs = span.endMs();
    wordEnd = span.end();
    String ipa = IpaReader.of(language).symbol(phone);
    return new Mark.Phone(span, phone, ipa, Visemes.of(phone, language.phoneSet()), f0Hz);
  }

  private Mark silence(String phone, long untilMs) {
    Mark.Span span = new Mark.Span(nowMs, untilMs, wordEnd, wordEnd);
    nowMs = untilMs;
    return new Mark.Phone(span, phone, "", Visemes.SILENCE, NO_F0);
  }

  private void addWords(Passage passage, Map<Alignment.Item, Mark.Span> spans) {
    List<Mark> words = new ArrayList<>();
    List<Mark> named = new ArrayList<>();
    spans.forEach(
        (item, span) -> {
          named.addAll(
              bookmarks.in(new Mark.Span(wordEndMs, span.startMs(), sentenceEnd, span.end())));
          wordEndMs = span.endMs();
          words.add(word(item, span, passage.language()));
        });
    int start = passage.written().get(0).start();
    sentenceEnd = passage.written().get(passage.written().size() - 1).end();
    Mark.Span whole = new Mark.Span(words.get(0).span().startMs(), wordEndMs, start, sentenceEnd);
    waiting.addAll(0, named);
    waiting.add(new Mark.Sentence(whole, source.text(start, sentenceEnd)));
    waiting.addAll(words);
  }

  private Mark word(Alignment.Item item, Mark.Span span, Language language) {
    String text = source.text(span.start(), span.end());
    String spoken = item.words().stream().map(Word::text).collect(Collectors.joining(" "));
    String ipa = item.words().stream().map(language::toIpa).collect(Collectors.joining(" "));
    return new Mark.Word(
        span, text, spoken, ipa, item.caption().isBlank() ? " " + spoken : item.caption());
  }
}
