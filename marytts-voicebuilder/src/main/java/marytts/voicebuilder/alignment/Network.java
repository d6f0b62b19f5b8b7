package marytts.voicebuilder.alignment;

import static marytts.hsmm.model.Stream.STATES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/** The states of a script in a row, with a pause that may be skipped between every two words. */
final class Network {
  /** Shorter gaps are the closures of stops. Where the text has a break, less will do. */
  private static final int SHORTEST_PAUSE_FRAMES = 20;

  private static final int SHORTEST_PAUSE_AT_BREAK_FRAMES = 12;

  private final Script script;
  private final List<Slot> slots = new ArrayList<>();

  /**
   * The states of one phone or possible pause.
   *
   * @param segment its index in the script's segments, or -1 for a pause between words
   * @param atBreak whether a pause here would end one of the script's phrases
   */
  record Slot(String phone, int segment, boolean atBreak) {
    boolean isPause() {
      return segment < 0;
    }
  }

  Network(Script script) {
    this(script, false);
  }

  /** A network in which the speaker may also pause between the phones of a word. */
  static Network withHesitations(Script script) {
    return new Network(script, true);
  }

  private Network(Script script, boolean pausesInWords) {
    this.script = script;
    List<Segment> segments = script.utterance().segments();
    Segment previous = null;
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      if (!segment.isSilent()) {
        if (previous != null && (pausesInWords || previous.word() != segment.word())) {
          slots.add(new Slot(PhoneSet.SILENCE, -1, previous.phrase() != segment.phrase()));
        }
        previous = segment;
      }
      if (!segment.phone().equals(PhoneSet.PAUSE)) {
        slots.add(new Slot(segment.phone(), i, false));
      }
    }
  }

  Script script() {
    return script;
  }

  int states() {
    return slots.size() * STATES;
  }

  Slot slotOf(int state) {
    return slots.get(state / STATES);
  }

  /** The word that a state belongs to; for a silence the word before, or else the first. */
  int wordAt(int state) {
    List<Segment> segments = script.utterance().segments();
    for (int slot = state / STATES; slot > 0; slot--) {
      if (!slots.get(slot).isPause() && !segments.get(slots.get(slot).segment).isSilent()) {
        return segments.get(slots.get(slot).segment).word();
      }
    }
    return 0;
  }

  /** The frames of each state, if each phone is shared evenly among its own. */
  int[] spread(int[] phoneStarts, int[] phoneEnds, int frames) {
    int[] networkFrames = new int[states()];
    int phone = 0;
    int start = 0;
    for (int slot = 0; slot < slots.size(); slot++) {
      boolean silent = slot == 0 || slots.get(slot).isPause();
      int end =
          slot == slots.size() - 1 ? frames : silent ? phoneStarts[phone] : phoneEnds[phone++];
      for (int s = 0; s < STATES; s++) {
        networkFrames[slot * STATES + s] = (end - start + s) / STATES;
      }
      start = end;
    }
    return networkFrames;
  }

  /**
   * Turns the frames of each state into an utterance whose phrases end where the speaker paused.
   */
  Alignment alignment(int[] networkFrames) {
    int[] stateFrames = new int[networkFrames.length];
    int kept = 0;
    int carried = 0;
    List<Phrase> phrases = new ArrayList<>();
    List<Word> words = script.utterance().words();
    int phraseStart = 0;
    int wordsPassed = 0;
    for (int first = 0; first < networkFrames.length; first += STATES) {
      Slot slot = slotOf(first);
      if (slot.isPause()) {
        int frames = Arrays.stream(networkFrames, first, first + STATES).sum();
        boolean real =
            frames >= (slot.atBreak ? SHORTEST_PAUSE_AT_BREAK_FRAMES : SHORTEST_PAUSE_FRAMES);
        wordsPassed++;
        if (real || slot.atBreak) {
          phrases.add(new Phrase(words.subList(phraseStart, wordsPassed), real));
          phraseStart = wordsPassed;
        }
        if (!real) {
          stateFrames[kept - 1] += frames / 2;
          carried = frames - frames / 2;
          continue;
        }
      }
      System.arraycopy(networkFrames, first, stateFrames, kept, STATES);
      stateFrames[kept] += carried;
      carried = 0;
      kept += STATES;
    }
    phrases.add(new Phrase(words.subList(phraseStart, words.size()), false));
    Utterance spoken = script.utterance().withPhrases(phrases);
    return new Alignment(script.recording(), spoken, Arrays.copyOf(stateFrames, kept));
  }
}
