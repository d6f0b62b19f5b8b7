/** What a front end hands to a voice: phrases, words, syllables and phones, as immutable values. */
package marytts.language.common.utterance;
