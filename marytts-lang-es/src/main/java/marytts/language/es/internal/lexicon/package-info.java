/** The alphabet, the editable tables and the list of known words. */
package marytts.language.es.internal.lexicon;
