/** Restores the diacritics of text that was typed without them, by a small language model. */
package marytts.language.vi.internal.diacritics;
