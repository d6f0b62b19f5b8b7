/** Compact word lists that the language modules share. Not part of the API. */
package marytts.language.common.internal.words;
