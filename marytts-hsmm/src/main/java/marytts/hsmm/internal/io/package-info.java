/** The numbers, strings and lists that model files are made of. */
package marytts.hsmm.internal.io;
