/** What the voices' modules leave on a document for the modules and callers after them. */
package marytts.hsmm.internal.host;
