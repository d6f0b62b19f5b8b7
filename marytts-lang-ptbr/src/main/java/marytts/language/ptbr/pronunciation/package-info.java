/** From a written word to syllables of phones, and the sound changes between words. */
package marytts.language.ptbr.pronunciation;
