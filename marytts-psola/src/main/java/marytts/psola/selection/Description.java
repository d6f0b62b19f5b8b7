package marytts.psola.selection;

import marytts.psola.unit.Context;
import marytts.psola.unit.Profile;

/**
 * A recorded or wanted half of a phone in the numbers that costs compare, thousands of times over.
 *
 * @param syllable the same number for syllables of the same phones
 * @param index which half of that syllable it is
 */
record Description(
    int phone,
    int nearPhone,
    int farPhone,
    int syllable,
    int index,
    boolean stressed,
    int tone,
    int place,
    float logFrames,
    Profile profile) {

  static Description of(Context context, Profile profile, PhoneDistances phones, int syllable) {
    return new Description(
        phones.numberOf(context.phone()),
        phones.numberOf(context.nearPhone()),
        phones.numberOf(context.farPhone()),
        syllable,
        context.index(),
        context.syllable().stressed(),
        context.syllable().tone(),
        context.place(),
        (float) Math.log(1 + profile.frames()),
        profile);
  }
}
