/** Encodes mono 16-bit speech as it is computed, in every format that we offer. */
package marytts.cli.internal.audio;
