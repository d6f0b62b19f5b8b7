/** JSON from clients, read with Gson. */
package marytts.cli.internal.json;
