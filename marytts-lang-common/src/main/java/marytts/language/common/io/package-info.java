/** Reads text files as people save them, whatever the encoding and the line ends. */
package marytts.language.common.io;
