/** Castilian Spanish: the stages of its text analysis, put together. */
package marytts.language.es;
