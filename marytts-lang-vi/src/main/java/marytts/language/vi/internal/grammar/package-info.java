/** Groups syllables into words and gives each word its class. */
package marytts.language.vi.internal.grammar;
