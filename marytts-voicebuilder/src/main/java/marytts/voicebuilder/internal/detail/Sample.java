package marytts.voicebuilder.internal.detail;

import marytts.hsmm.internal.detail.Half;

/** One half of one phone in the recordings, and the key of its surroundings. */
record Sample(
    int example, String phone, Half half, int firstFrame, int[] stateFrames, float[] key) {}
