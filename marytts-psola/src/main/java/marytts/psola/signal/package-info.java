/** TD-PSOLA: joins pitch-marked recordings and changes their pitch and length. */
package marytts.psola.signal;
