/** Chooses the recorded units for an utterance. */
package marytts.psola.selection;
