/** Trains the model that restores Portuguese accents. */
package marytts.language.ptbr.normalise;
