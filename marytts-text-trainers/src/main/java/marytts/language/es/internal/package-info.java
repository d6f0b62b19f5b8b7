/** Trains the Spanish models. */
package marytts.language.es.internal;
