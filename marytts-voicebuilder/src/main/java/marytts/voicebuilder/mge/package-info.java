/** Minimum generation error training, which tunes a model for the trajectories that it gives. */
package marytts.voicebuilder.mge;
