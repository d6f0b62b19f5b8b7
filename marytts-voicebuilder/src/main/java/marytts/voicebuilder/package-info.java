/** Trains a voice from recordings and their text. {@link VoiceBuilder} runs the stages in order. */
package marytts.voicebuilder;
