/** Reads IPA and X-SAMPA as the nearest phones of any language, from that language's own data. */
package marytts.language.common.internal.ipa;
