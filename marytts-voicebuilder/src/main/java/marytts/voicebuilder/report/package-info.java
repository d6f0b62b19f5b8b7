/**
 * The HTML page that tells how a build went. The browser draws all text, so Java needs no fonts.
 */
package marytts.voicebuilder.report;
