/** From letters to phones and syllables, for languages whose spelling follows rules. */
package marytts.language.common.internal.letters;
