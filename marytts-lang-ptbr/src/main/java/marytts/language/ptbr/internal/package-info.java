/** Pieces that the Portuguese packages share, and that carry no promise to other users. */
package marytts.language.ptbr.internal;
