/** The builder as components of the host's voice-import tools, which need marytts-builder. */
package marytts.voicebuilder.voiceimport;
