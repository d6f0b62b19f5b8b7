/** The HSMM engine, which joins labels, model, generation and vocoder. */
package marytts.hsmm.synthesis;
