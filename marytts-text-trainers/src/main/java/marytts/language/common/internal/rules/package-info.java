/** Makes the tables of the shared reading rules. */
package marytts.language.common.internal.rules;
