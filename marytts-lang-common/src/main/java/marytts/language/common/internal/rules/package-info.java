/** Reading rules that are the same in every language but for their words. Not part of the API. */
package marytts.language.common.internal.rules;
