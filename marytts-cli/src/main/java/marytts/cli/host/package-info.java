/** Runs the host inside this process, for {@code serve} and {@code say --ssml}. */
package marytts.cli.host;
