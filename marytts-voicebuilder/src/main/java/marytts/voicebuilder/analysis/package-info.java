/**
 * From samples to the parameters that a voice models. Frame t is centred on the sample at t times
 * the frame shift. Estimators keep buffers, so each thread needs its own.
 */
package marytts.voicebuilder.analysis;
