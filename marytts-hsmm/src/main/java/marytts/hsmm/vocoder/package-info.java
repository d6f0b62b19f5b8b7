/**
 * From parameters to samples. Each pitch period, or each frame where there is none, is one grain of
 * excitation, filtered in the frequency domain and added to the output.
 */
package marytts.hsmm.vocoder;
