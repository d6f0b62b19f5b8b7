/**
 * English words inside other languages: whether a word is English, how it sounds, and what that
 * becomes in another language's phones. Not part of the API.
 */
package marytts.language.common.internal.english;
