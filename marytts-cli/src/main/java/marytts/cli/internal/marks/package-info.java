/** Writes speech marks as JSON, and as captions in SRT and WebVTT. */
package marytts.cli.internal.marks;
