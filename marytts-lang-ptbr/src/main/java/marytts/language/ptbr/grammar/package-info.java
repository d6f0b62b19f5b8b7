/** Word classes, and the homographs that they tell apart. */
package marytts.language.ptbr.grammar;
