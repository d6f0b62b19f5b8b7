/** Decodes audio files a block at a time, so that a long one need not fit in memory. */
package marytts.voicebuilder.internal.audio;
