/** Marks the periods of voiced speech, and recovers from such marks the F0 of creaky voice. */
package marytts.voicebuilder.pitchmark;
