/** Trains the models that read Portuguese letters. */
package marytts.language.ptbr.pronunciation;
