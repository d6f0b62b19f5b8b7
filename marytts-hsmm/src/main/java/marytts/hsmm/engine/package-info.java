/** What every kind of voice offers to the host and to the command line. */
package marytts.hsmm.engine;
