package marytts.hsmm.generation;

/** Fades out the room noise that a voice has learnt for its pauses and silences. */
public final class QuietPauses {
  /** Slow enough to leave the decay of the last sound, and the onset of the next. */
  private static final double NEPERS_A_FRAME = 0.125;

  private static final int FADE_FRAMES = 32;

  private QuietPauses() {}

  /** Lowers c(0) with the distance from the nearest speech. */
  public static void apply(double[][] cepstra, Timeline timeline) {
    int last = timeline.segments().size() - 1;
    for (int i = 0; i <= last; i++) {
      if (timeline.segments().get(i).isSilent()) {
        for (int t = timeline.start(i); t < timeline.end(i); t++) {
          int sinceSpeech = i == 0 ? FADE_FRAMES : t - timeline.start(i);
          int untilSpeech = i == last ? FADE_FRAMES : timeline.end(i) - 1 - t;
          cepstra[t][0] -=
              NEPERS_A_FRAME * Math.min(FADE_FRAMES, Math.min(sinceSpeech, untilSpeech));
        }
      }
    }
  }
}
