/** Compares what a voice generates with recordings that it was not trained on. */
package marytts.voicebuilder.evaluation;
