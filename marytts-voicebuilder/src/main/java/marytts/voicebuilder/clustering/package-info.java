/** Ties the states of similar contexts with decision trees. */
package marytts.voicebuilder.clustering;
