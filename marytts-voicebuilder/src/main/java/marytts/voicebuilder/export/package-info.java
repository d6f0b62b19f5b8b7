/** Writes a voice in the format of hts_engine and the engines that are compatible with it. */
package marytts.voicebuilder.export;
