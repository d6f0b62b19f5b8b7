/** Signal processing that the builder and the commands share. */
package marytts.voicebuilder.internal.signal;
