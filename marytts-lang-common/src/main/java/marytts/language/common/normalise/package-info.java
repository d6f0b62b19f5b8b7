/** The parts of text normalisation that know no language: rule matching and odd characters. */
package marytts.language.common.normalise;
