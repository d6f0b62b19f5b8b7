/** Where each part of the speech was written in the input, be that plain text or XML. */
package marytts.language.common.internal.marks;
