/** A voice of recorded syllables, timed and intoned by an HSMM model. */
package marytts.psola;
