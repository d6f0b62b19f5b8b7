/**
 * Text analysis for Hanoi Vietnamese. {@link marytts.language.vi.Vietnamese} runs the stages:
 * normalisation, word segmentation, word classes and pronunciation. They live in the packages under
 * {@code internal}, whose public classes are no API and may change in any release.
 */
package marytts.language.vi;
