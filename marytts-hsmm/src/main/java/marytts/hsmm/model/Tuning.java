package marytts.hsmm.model;

/**
 * The settings of a voice that act after training.
 *
 * @param spectrumGv how far to restore the spectrum's global variance, from 0 (off) to 1 (fully)
 * @param pitchGv the same for log F0
 * @param postfilter how much deeper to make the formants; 0 is off
 * @param voicingThreshold a state is voiced when its voiced weight is above this
 * @param gainDb the level of the output, over that at which the recordings were analysed
 */
public record Tuning(
    double spectrumGv, double pitchGv, double postfilter, double voicingThreshold, double gainDb) {

  /** Refuses values that no voice could use. */
  public Tuning {
    require("the global variance of the spectrum", spectrumGv, 0, 2);
    require("the global variance of F0", pitchGv, 0, 2);
    require("the postfilter", postfilter, 0, 1);
    require("the voicing threshold", voicingThreshold, 0.01, 0.99);
    require("the gain in dB", gainDb, -40, 20);
  }

  private static void require(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  /** These settings without global variance and postfilter: the most likely trajectories. */
  public Tuning plain() {
    return new Tuning(0, 0, 0, voicingThreshold, gainDb);
  }
}
