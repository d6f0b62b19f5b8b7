/** Logging through the host's Log4j 2, at no cost to a command that logs nothing. */
package marytts.language.common.internal.log;
