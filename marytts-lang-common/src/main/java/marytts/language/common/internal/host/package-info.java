/** Carries the places of the input through the host's documents, when speech marks are wanted. */
package marytts.language.common.internal.host;
