/** Bends any engine's durations, pitch and loudness to what markup and effects ask for. */
package marytts.hsmm.prosody;
