/** Brazilian Portuguese text analysis. The packages below this one are its parts, not an API. */
package marytts.language.ptbr;
