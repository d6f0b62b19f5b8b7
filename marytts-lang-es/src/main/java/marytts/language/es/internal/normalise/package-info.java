/** Turns figures, symbols, short forms and careless spellings into spoken words. */
package marytts.language.es.internal.normalise;
