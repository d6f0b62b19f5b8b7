/**
 * Takes Markdown, HTML and drawn layout out of a text, and leaves pauses for its structure. Not
 * part of the API.
 *
 * <p>A parser of either format would not do: the input is any mixture of them with plain text,
 * often a fragment, in which {@code 2*3*4} is a product, and speech starts before its end is read.
 */
package marytts.language.common.internal.markup;
