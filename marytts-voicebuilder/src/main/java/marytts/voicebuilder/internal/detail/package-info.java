/** Gathers the detail that a voice borrows from its recordings. */
package marytts.voicebuilder.internal.detail;
