/** The language that is spoken when a user or a client names none. */
package marytts.cli.internal.locale;
