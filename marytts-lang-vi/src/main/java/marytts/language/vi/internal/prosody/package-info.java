/** Phrase breaks, sentence types, and the features that voices are trained on. */
package marytts.language.vi.internal.prosody;
