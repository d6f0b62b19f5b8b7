/** Measures what a room and its wiring add to speech, and removes what is steady of that. */
package marytts.voicebuilder.internal.room;
