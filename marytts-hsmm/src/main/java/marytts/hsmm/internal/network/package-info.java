/**
 * A small network that gives a second opinion on each phone's length and pitch. A tree sees only
 * the questions on its path, while the network weighs all of a context at once. They err in
 * different places, so their blend is nearer to the speaker than either.
 */
package marytts.hsmm.internal.network;
