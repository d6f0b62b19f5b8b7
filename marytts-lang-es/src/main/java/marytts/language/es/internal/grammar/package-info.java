/** Word classes, the gender of nouns, and the words that carry no stress. */
package marytts.language.es.internal.grammar;
