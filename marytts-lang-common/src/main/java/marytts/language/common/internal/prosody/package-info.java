/** Accent groups, the scope of tunes, and the features that several languages make of them. */
package marytts.language.common.internal.prosody;
