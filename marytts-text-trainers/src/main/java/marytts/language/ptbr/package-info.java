/** Trains the Portuguese text models. */
package marytts.language.ptbr;
