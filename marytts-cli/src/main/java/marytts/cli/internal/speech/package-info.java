/** Takes any input through the running host a sentence at a time. */
package marytts.cli.internal.speech;
