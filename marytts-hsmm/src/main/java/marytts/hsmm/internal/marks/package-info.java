/** Speech marks: when each sentence, word and phone is spoken, and where it was written. */
package marytts.hsmm.internal.marks;
