/** Writes finished voices to files. */
package marytts.voicebuilder.packaging;
