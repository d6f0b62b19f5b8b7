/** Text on its way to words: tokens, sentences, readings and word classes. */
package marytts.language.common.text;
