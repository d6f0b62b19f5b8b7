package marytts.voicebuilder.evaluation;

import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.Features;

/**
 * A recording beside the voice's version of it.
 *
 * @param natural the recording's features, with F0 recovered in glottalized tones
 * @param trackedF0Hz its F0 before that
 */
public record Comparison(
    Alignment alignment, Features natural, float[] trackedF0Hz, HsmmUtterance generated) {}
