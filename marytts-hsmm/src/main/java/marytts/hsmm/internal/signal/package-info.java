/** Small pieces of signal processing that the engines share. */
package marytts.hsmm.internal.signal;
