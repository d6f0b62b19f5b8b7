/** The code page of older Vietnamese files. Not part of the API. */
package marytts.language.vi.internal.encoding;
