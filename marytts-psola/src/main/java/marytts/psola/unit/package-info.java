/** The recorded units and their file. Building and speaking describe units with the same code. */
package marytts.psola.unit;
