/** From tokens to spoken words: numbers, money, dates, addresses, acronyms and symbols. */
package marytts.language.ptbr.normalise;
