/** Finds where each phone lies in each recording, and where the speaker paused, from text alone. */
package marytts.voicebuilder.alignment;
