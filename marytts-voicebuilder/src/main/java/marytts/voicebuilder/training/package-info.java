/** Maximum likelihood training of hidden semi-Markov models. */
package marytts.voicebuilder.training;
