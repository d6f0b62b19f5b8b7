package marytts.hsmm.vocoder;

import java.util.Map;
import marytts.hsmm.model.Stream;

/**
 * What the vocoder needs for an utterance. Frame t describes the sample at t times the frame shift.
 *
 * @param f0Hz 0 in unvoiced frames
 * @param tracks the spectrum and the excitation's streams, by frame and dimension
 */
public record Parameters(float[] f0Hz, Map<Stream, double[][]> tracks) {}
