/** Table-driven readings of short forms, units and Roman numerals. The language gives the words. */
package marytts.language.common.internal.wording;
