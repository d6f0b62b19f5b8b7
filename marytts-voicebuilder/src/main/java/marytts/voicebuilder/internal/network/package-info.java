/** Trains the network that gives a second opinion on the length and pitch of phones. */
package marytts.voicebuilder.internal.network;
