/** What the languages with inflected words share in finding word classes. */
package marytts.language.common.internal.classes;
