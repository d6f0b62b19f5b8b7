/** Word lists: the tables that a language ships, and the words that a user adds. */
package marytts.language.common.lexicon;
