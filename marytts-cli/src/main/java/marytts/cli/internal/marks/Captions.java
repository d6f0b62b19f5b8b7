package marytts.cli.internal.marks;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.hsmm.internal.marks.Mark;

/** The text as written, in cues of SRT or WebVTT: one a sentence, or more if it is long. */
final class Captions implements MarkWriter {
  /** The usual limits of subtitles: two lines of 42 characters, for seven seconds. */
  private static final int LINE_CHARS = 42;

  private static final int CUE_CHARS = 2 * LINE_CHARS;
  private static final int CUE_MS = 7_000;

  /** How far from the middle, as a share of the text, a cut may move to fall after a comma. */
  private static final double PUNCTUATION_BONUS = 0.25;

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private final Writer out;
  private final boolean webVtt;
  private final List<Mark.Word> sentence = new ArrayList<>();
  private int cues;

  Captions(Writer out, boolean webVtt) throws IOException {
    this.out = out;
    this.webVtt = webVtt;
    out.write(webVtt ? "WEBVTT\n\n" : "");
  }

  @Override
  public void write(List<Mark> marks) throws IOException {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Sentence) {
        writeCues(sentence);
        sentence.clear();
      } else if (mark instanceof Mark.Word word) {
        sentence.add(word);
      }
    }
  }

  @Override
  public void finish(long durationMs) throws IOException {
    writeCues(sentence);
    out.flush();
  }

  private void writeCues(List<Mark.Word> words) throws IOException {
    if (words.isEmpty()) {
      return;
    }
    long startMs = words.get(0).span().startMs();
    long endMs = words.get(words.size() - 1).span().endMs();
    List<String> lines = lines(words);
    boolean fits =
        endMs - startMs <= CUE_MS && lines.stream().allMatch(line -> line.length() <= LINE_CHARS);
    if (fits || words.size() == 1) {
      out.write(++cues + "\n" + time(startMs) + " --> " + time(endMs) + "\n");
      out.write(escape(String.join("\n", lines)) + "\n\n");
    } else {
      int cut = cut(words, PUNCTUATION_BONUS);
      writeCues(words.subList(0, cut));
      writeCues(words.subList(cut, words.size()));
    }
  }

  private static List<String> lines(List<Mark.Word> words) {
    String whole = text(words);
    if (whole.length() <= LINE_CHARS || whole.length() > CUE_CHARS || words.size() == 1) {
      return List.of(whole);
    }
    int cut = cut(words, 0);
    return List.of(text(words.subList(0, cut)), text(words.subList(cut, words.size())));
  }

  /** The index of the word before which to cut: the one nearest the middle, after a bonus. */
  private static int cut(List<Mark.Word> words, double bonus) {
    double total = words.stream().mapToInt(word -> word.caption().length()).sum();
    int best = 1;
    double leastCost = Double.POSITIVE_INFINITY;
    int before = 0;
    for (int i = 1; i < words.size(); i++) {
      String last = words.get(i - 1).caption();
      before += last.length();
      boolean punctuated = ",;:)…".indexOf(last.charAt(last.length() - 1)) >= 0;
      double cost = Math.abs(before / total - 0.5) - (punctuated ? bonus : 0);
      if (cost < leastCost) {
        leastCost = cost;
        best = i;
      }
    }
    return best;
  }

  private static String text(List<Mark.Word> words) {
    String joined = words.stream().map(Mark.Word::caption).collect(Collectors.joining());
    return SPACES.matcher(joined).replaceAll(" ").strip();
  }

  /** SRT has no escapes, but an arrow must not pass for the times of a new cue. */
  private String escape(String text) {
    return webVtt
        ? text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        : text.replace("-->", "→");
  }

  private String time(long ms) {
    return String.format(
        Locale.ROOT,
        "%02d:%02d:%02d%s%03d",
        ms / 3_600_000,
        ms / 60_000 % 60,
        ms / 1000 % 60,
        webVtt ? "." : ",",
        ms % 1000);
  }
}
