/** Gives back the accents that a writer left out, from a word list and the words around. */
package marytts.language.common.internal.accents;
