/** The word lists that all stages consult. */
package marytts.language.ptbr.lexicon;
