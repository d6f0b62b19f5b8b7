/** Alignments in the times of the recordings, as files for other tools. */
package marytts.voicebuilder.annotation;
