/** From spelling to phones, syllables and stress, inside words and across them. */
package marytts.language.es.internal.pronunciation;
