package marytts.language.common;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import marytts.language.common.internal.markup.PlainView;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SentenceSplitter;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/**
 * Text analysis from text to utterances, safe to share among threads.
 *
 * <p>The stages are {@link #sentences}, {@link #words}, {@link Language#tag}, {@link #pronounce}
 * and {@link #phrase}. The host's modules call them one by one; {@link #analyse} runs them all.
 */
public final class FrontEnd {
  private final Language language;
  private final Phrasing phrasing;

  /** A front end for the language. */
  public FrontEnd(Language language) {
    this.language = language;
    this.phrasing = new Phrasing(language);
  }

  /** All utterances of the text: one a sentence, more for a very long one, none without words. */
  public List<Utterance> analyse(String text) {
    List<Utterance> all = new ArrayList<>();
    utterances(text).forEach(all::add);
    return all;
  }

  /** The same utterances as {@link #analyse}, each made only when it is asked for. */
  public Iterable<Utterance> utterances(CharSequence text) {
    return () -> new LazyUtterances(sentences(text).iterator());
  }

  /** The words to be spoken, on one line, with the punctuation that shapes their phrases. */
  public String normalise(String text) {
    StringJoiner line = new StringJoiner(" ");
    for (List<Token> sentence : sentences(text)) {
      words(sentence).forEach(line::add);
    }
    return line.toString();
  }

  /**
   * The tokens of each sentence, found as the caller walks on.
   *
   * <p>Markdown, HTML and drawn layout are left out, and their structure becomes commas and ends of
   * sentences. A text that is only a letter or a mark gives the words of its name. Each token keeps
   * its place in the text as it was given.
   */
  public Iterable<List<Token>> sentences(CharSequence text) {
    return () ->
        new LoneCharacters(language)
            .read(text)
            .map(sentence -> List.of(sentence).iterator())
            .orElseGet(() -> new SentenceSplitter(new PlainView(text), language::isAbbreviation));
  }

  /** Like {@link #sentences}, for text that holds no Markdown or HTML, such as that inside SSML. */
  public Iterable<List<Token>> sentencesAsWritten(CharSequence text) {
    return () -> new SentenceSplitter(text, language::isAbbreviation);
  }

  /** The spoken words and the punctuation marks of one sentence. */
  public List<String> words(List<Token> sentence) {
    List<String> words = new ArrayList<>();
    for (Reading reading : language.normalise(sentence)) {
      words.addAll(reading.words());
    }
    return words;
  }

  /** One word, as said alone, for each item that is not punctuation. */
  public List<Word> pronounce(List<TaggedWord> sentence) {
    List<Word> words = new ArrayList<>();
    for (int i = 0; i < sentence.size(); i++) {
      TaggedWord item = sentence.get(i);
      if (!item.isPunctuation()) {
        boolean content = language.isContentClass(item.wordClass());
        words.add(
            new Word(item.text(), item.wordClass(), content, language.pronounce(sentence, i)));
      }
    }
    return words;
  }

  /**
   * Breaks a sentence into phrases, at its punctuation and inside long stretches, and joins the
   * words of each. The result has the same words in the same order.
   *
   * @param words one for each item of the sentence that is not punctuation
   */
  public List<Utterance> phrase(List<TaggedWord> sentence, List<Word> words) {
    long expected = sentence.stream().filter(item -> !item.isPunctuation()).count();
    if (expected != words.size()) {
      throw new IllegalArgumentException(
          "the sentence has " + expected + " words but " + words.size() + " pronunciations");
    }
    return phrasing.group(sentence, words);
  }

  /** Analyses the next sentence when the utterances of the last have been handed out. */
  private final class LazyUtterances implements Iterator<Utterance> {
    private final Iterator<List<Token>> sentences;
    private Iterator<Utterance> current = List.<Utterance>of().iterator();

    LazyUtterances(Iterator<List<Token>> sentences) {
      this.sentences = sentences;
    }

    @Override
    public boolean hasNext() {
      while (!current.hasNext() && sentences.hasNext()) {
        List<TaggedWord> tagged = language.tag(words(sentences.next()));
        current = phrase(tagged, pronounce(tagged)).iterator();
      }
      return current.hasNext();
    }

    @Override
    public Utterance next() {
      if (!hasNext()) {
        throw new NoSuchElementException("no utterance is left");
      }
      return current.next();
    }
  }
}
