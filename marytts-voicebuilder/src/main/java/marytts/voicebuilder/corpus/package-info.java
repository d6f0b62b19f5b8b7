/** Finds, checks and decodes the recordings and transcripts that a voice is built from. */
package marytts.voicebuilder.corpus;
