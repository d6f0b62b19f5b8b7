/** Finds the installed voices and speaks plain text with them, without starting the host. */
package marytts.hsmm.voice;
