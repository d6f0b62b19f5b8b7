/** From a written word, native or foreign, to syllables with phones and tones. */
package marytts.language.vi.internal.pronunciation;
