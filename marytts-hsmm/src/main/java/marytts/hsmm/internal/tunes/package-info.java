/** Which kinds of sentence a voice intones from its recordings, and which by rule. */
package marytts.hsmm.internal.tunes;
