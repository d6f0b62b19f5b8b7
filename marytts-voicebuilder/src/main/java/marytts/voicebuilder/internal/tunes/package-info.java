/** What a corpus can teach about the melodies of questions and of single words. */
package marytts.voicebuilder.internal.tunes;
