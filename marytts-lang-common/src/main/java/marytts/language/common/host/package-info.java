/**
 * The host's modules for any {@link marytts.language.common.Language}. Each reads the MaryXML
 * document, calls one stage of the front end and writes the result back.
 */
package marytts.language.common.host;
