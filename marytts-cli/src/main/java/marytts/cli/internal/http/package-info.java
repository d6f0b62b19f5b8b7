/** HTTP on Netty: whole requests, their forms, and answers that a thread writes as it goes. */
package marytts.cli.internal.http;
