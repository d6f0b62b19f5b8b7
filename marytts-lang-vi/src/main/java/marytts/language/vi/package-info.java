/**
 * Text analysis for Hanoi Vietnamese. {@link marytts.language.vi.Vietnamese} runs the stages:
 * normalisation, word segmentation, word classes and pronunciation.
 */
package marytts.language.vi;
