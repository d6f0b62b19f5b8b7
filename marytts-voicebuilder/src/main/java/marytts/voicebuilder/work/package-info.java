/** What a long job needs: both cores, word of its progress, and results that outlive a crash. */
package marytts.voicebuilder.work;
