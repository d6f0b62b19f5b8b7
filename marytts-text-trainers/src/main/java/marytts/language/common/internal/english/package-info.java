/** Trains the English pronouncer. */
package marytts.language.common.internal.english;
