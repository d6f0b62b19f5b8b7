/** Trains the model that restores accents, for any language. */
package marytts.language.common.internal.accents;
