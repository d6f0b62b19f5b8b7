/** Registers Vietnamese with the host. */
package marytts.language.vi.host;
