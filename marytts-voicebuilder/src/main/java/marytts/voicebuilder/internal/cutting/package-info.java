/** Cuts a long recording, such as a chapter of an audiobook, into its sentences. */
package marytts.voicebuilder.internal.cutting;
