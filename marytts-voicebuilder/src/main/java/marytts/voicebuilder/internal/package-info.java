/** What the builder's packages and the commands share. It carries no promise of compatibility. */
package marytts.voicebuilder.internal;
