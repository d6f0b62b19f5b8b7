/** Trains the profiles by which the server tells the language of a text. */
package marytts.trainers.detect;
