/** From written text to the words to be spoken: numbers, dates, abbreviations and symbols. */
package marytts.language.vi.internal.normalise;
