/** What is laid over every installed language. */
package marytts.language.common.internal.layer;
