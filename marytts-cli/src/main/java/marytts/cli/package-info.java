/** The commands of {@code mary}, one a file. */
package marytts.cli;
