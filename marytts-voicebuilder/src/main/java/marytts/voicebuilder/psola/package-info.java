/** Cuts the units of a concatenative voice from aligned recordings. */
package marytts.voicebuilder.psola;
