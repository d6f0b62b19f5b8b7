/** Phrase breaks, sentence types and tunes, and what a voice may ask about them. */
package marytts.language.es.internal.prosody;
