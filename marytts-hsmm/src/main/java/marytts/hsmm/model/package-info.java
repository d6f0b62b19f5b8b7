/** A trained voice as immutable values, and its file. Nobody changes an array once it is here. */
package marytts.hsmm.model;
