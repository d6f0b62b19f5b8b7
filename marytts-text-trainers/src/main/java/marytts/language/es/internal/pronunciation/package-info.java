/** Parts the Spanish words of a word list from the English ones. */
package marytts.language.es.internal.pronunciation;
