/**
 * The framing of Wyoming, Home Assistant's voice protocol, and the cutting of streamed text into
 * sentences.
 */
package marytts.cli.internal.wyoming;
