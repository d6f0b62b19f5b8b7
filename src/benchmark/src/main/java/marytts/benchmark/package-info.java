/** Measures how fast the shipped voices speak. */
package marytts.benchmark;
