/** Decides what of a corpus a voice is built from, and tells the user why. */
package marytts.voicebuilder.internal.intake;
