/** Tells which language a text is in, for clients that name none. */
package marytts.language.common.internal.detect;
