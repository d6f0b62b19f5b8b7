/** Trains the model that restores Spanish accents. */
package marytts.language.es.internal.normalise;
