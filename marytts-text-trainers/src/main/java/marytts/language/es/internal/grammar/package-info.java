/** Trains the model of Spanish word classes. */
package marytts.language.es.internal.grammar;
