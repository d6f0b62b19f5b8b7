/** Registers Portuguese with the host. */
package marytts.language.ptbr.host;
