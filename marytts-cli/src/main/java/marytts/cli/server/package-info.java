/** What the server answers, under its limits: the host's protocol, OpenAI's and Wyoming. */
package marytts.cli.server;
