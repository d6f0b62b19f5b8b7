/** The host's HTTP protocol on a server with limits. */
package marytts.cli.server;
