/** Sets up the host's Log4j for a command. */
package marytts.cli.internal.logging;
