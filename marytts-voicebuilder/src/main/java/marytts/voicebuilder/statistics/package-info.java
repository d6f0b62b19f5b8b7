/** Observations, their sufficient statistics, and the Gaussians that those give. */
package marytts.voicebuilder.statistics;
