/** One whole build in its work folder: sentences set aside, training, scores and outputs. */
package marytts.voicebuilder.project;
