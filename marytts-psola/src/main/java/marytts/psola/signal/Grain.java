package marytts.psola.signal;

/**
 * The sound around one mark of a clip, under a Hann window that reaches to the marks beside it.
 *
 * @param shift samples by which to read beside the mark, so that repeated noise does not buzz
 */
record Grain(Clip clip, int mark, int shift, double gain) {
  private static final int WINDOW_STEPS = 2048;
  private static final float[] HALF_HANN = new float[WINDOW_STEPS + 1];

  static {
    for (int i = 0; i <= WINDOW_STEPS; i++) {
      HALF_HANN[i] = (float) (0.5 + 0.5 * Math.cos(Math.PI * i / WINDOW_STEPS));
    }
  }

  boolean isVoiced() {
    return clip.voiced()[mark];
  }

  /**
   * Adds one side of the grain to {@code out}, whose index 0 is the output sample {@code origin}.
   * The grain is centred on {@code time}, and its window closes at {@code neighbourTime} or at the
   * recorded neighbour, whichever is nearer, so it never holds a second pulse.
   */
  void addSide(float[] out, int origin, double time, double neighbourTime) {
    boolean after = neighbourTime > time;
    double reach =
        Math.min(
            Math.abs(neighbourTime - time),
            after ? clip.periodAfter(mark) : clip.periodBefore(mark));
    int from = Math.max(origin, (int) Math.ceil(after ? time : time - reach));
    int to = (int) Math.ceil(after ? time + reach : time);
    FractionalDelay source = new FractionalDelay(clip.samples(), clip.marks()[mark] + shift - time);
    double stepsPerSample = WINDOW_STEPS / reach;
    for (int n = from; n < to; n++) {
      float window = HALF_HANN[(int) (Math.abs(n - time) * stepsPerSample + 0.5)];
      out[n - origin] += (float) gain * window * source.at(n);
    }
  }
}
