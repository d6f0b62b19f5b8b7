/** The alphabet, its tones, and the tables and word lists that every stage looks things up in. */
package marytts.language.vi.internal.lexicon;
