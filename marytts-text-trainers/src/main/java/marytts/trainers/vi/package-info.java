/** Trains the Vietnamese models. */
package marytts.trainers.vi;
