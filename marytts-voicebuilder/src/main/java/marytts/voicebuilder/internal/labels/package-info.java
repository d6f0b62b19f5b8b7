/** Label files that people may correct, and that a build must therefore not overwrite. */
package marytts.voicebuilder.internal.labels;
