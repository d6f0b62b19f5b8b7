/** Trains the Portuguese taggers of word class and gender. */
package marytts.language.ptbr.grammar;
