/**
 * Tells which words a stretch of sound says, with rough phone models that are learnt from that
 * sound itself. So it needs no voice of the language, and no text that is known to be right.
 */
package marytts.voicebuilder.internal.matching;
