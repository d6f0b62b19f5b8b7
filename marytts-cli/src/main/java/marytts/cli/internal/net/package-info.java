/**
 * What the server's protocols share: ports, connections, and the turns that requests take. One
 * thread reads from all clients, and a message gets a thread of its own only once it is whole.
 */
package marytts.cli.internal.net;
