/** The one rule by which a locale finds its language and its voices. */
package marytts.language.common.internal.locale;
