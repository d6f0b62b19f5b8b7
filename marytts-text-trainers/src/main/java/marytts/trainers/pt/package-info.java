/** Trains the Portuguese text models. */
package marytts.trainers.pt;
