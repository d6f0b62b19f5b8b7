/** Gives the host every installed voice, whatever its engine: ALLOPHONES to AUDIO and timings. */
package marytts.hsmm.host;
