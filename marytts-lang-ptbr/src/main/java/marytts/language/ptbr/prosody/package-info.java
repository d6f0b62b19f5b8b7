/** Phrase breaks, sentence types, and the features that describe intonation to a voice. */
package marytts.language.ptbr.prosody;
