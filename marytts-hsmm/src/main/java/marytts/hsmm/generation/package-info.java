/** From the distributions of an utterance's states to smooth tracks of parameters. */
package marytts.hsmm.generation;
