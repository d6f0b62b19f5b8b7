/**
 * Borrowed detail: the quick movements of the speaker's spectrum, which trees average away. A voice
 * stores them for half-phones in many surroundings, and adds the fittest to each generated track.
 */
package marytts.hsmm.internal.detail;
