/** Registers Spanish with the MaryTTS host. */
package marytts.language.es.host;
