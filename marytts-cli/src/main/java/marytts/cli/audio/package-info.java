/** Takes mono 16-bit little-endian speech to files and to the loudspeaker. */
package marytts.cli.audio;
