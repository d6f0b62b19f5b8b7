<?xml version="1.0" encoding="UTF-8"?>
<!--
  The phones of Hanoi Vietnamese. Vowels are named as they are typed in Telex; codas are in capitals.
  A voice's tree questions are made from the features.

  vlng      s short, l long, d centring diphthong
  vheight   1 high, 2 mid, 3 low
  vfront    1 front, 2 central, 3 back
  vrnd      + rounded
  vopen     1 close, 2 close-mid, 3 open-mid, 4 open
  vmove     where the vowel moves to: centre, front (before nh, ch) or back (before ng, c)
  ctype     s stop, a affricate, f fricative, l liquid, n nasal, r semi-vowel
  cplace    l bilabial, b labiodental, a alveolar, p palatal, v velar, g glottal
  cvox      + voiced
  cclass    obstruent or sonorant
  slot      the place in the syllable: onset, medial or coda
  release   of a stop: plain, aspirated, implosive or none
  noise     sibilant (hissing) or breath
  lips      + the lips close or round
-->
<allophones name="telex" xml:lang="vi"
    features="vlng vheight vfront vrnd vopen vmove ctype cplace cvox cclass slot release noise lips">
  <silence ph="_"/>

  <vowel ph="a" ipa="aː" vlng="l" vheight="3" vfront="2" vrnd="-" vopen="4" example="ba"/>
  <vowel ph="aw" ipa="a" vlng="s" vheight="3" vfront="2" vrnd="-" vopen="4" example="ăn"/>
  <vowel ph="ow" ipa="əː" vlng="l" vheight="2" vfront="2" vrnd="-" vopen="2" example="mơ"/>
  <vowel ph="aa" ipa="ə" vlng="s" vheight="2" vfront="2" vrnd="-" vopen="2" example="ân"/>
  <vowel ph="e" ipa="ɛ" vlng="l" vheight="2" vfront="1" vrnd="-" vopen="3" example="xe"/>
  <vowel ph="ee" ipa="e" vlng="l" vheight="2" vfront="1" vrnd="-" vopen="2" example="tê"/>
  <vowel ph="i" ipa="i" vlng="l" vheight="1" vfront="1" vrnd="-" vopen="1" example="đi"/>
  <vowel ph="o" ipa="ɔ" vlng="l" vheight="2" vfront="3" vrnd="+" vopen="3" lips="+" example="to"/>
  <vowel ph="oo" ipa="o" vlng="l" vheight="2" vfront="3" vrnd="+" vopen="2" lips="+" example="cô"/>
  <vowel ph="u" ipa="u" vlng="l" vheight="1" vfront="3" vrnd="+" vopen="1" lips="+" example="thu"/>
  <vowel ph="uw" ipa="ɨ" vlng="l" vheight="1" vfront="2" vrnd="-" vopen="1" example="tư"/>
  <vowel ph="ie" ipa="iə" vlng="d" vheight="1" vfront="1" vrnd="-" vopen="1" vmove="centre" example="tiên"/>
  <vowel ph="uo" ipa="uə" vlng="d" vheight="1" vfront="3" vrnd="+" vopen="1" vmove="centre" lips="+" example="mua"/>
  <vowel ph="uow" ipa="ɨə" vlng="d" vheight="1" vfront="2" vrnd="-" vopen="1" vmove="centre" example="mưa"/>
  <vowel ph="aj" ipa="aj" vlng="s" vheight="3" vfront="1" vrnd="-" vopen="4" vmove="front" example="anh"/>
  <vowel ph="ej" ipa="əj" vlng="s" vheight="2" vfront="1" vrnd="-" vopen="2" vmove="front" example="bệnh"/>
  <vowel ph="au" ipa="aw" vlng="s" vheight="3" vfront="3" vrnd="+" vopen="4" vmove="back" lips="+" example="ong"/>
  <vowel ph="ou" ipa="əw" vlng="s" vheight="2" vfront="3" vrnd="+" vopen="2" vmove="back" lips="+" example="ông"/>

  <consonant ph="q" ipa="ʔ" ctype="s" cplace="g" cvox="-" cclass="obstruent" slot="onset" release="plain" example="ăn"/>
  <consonant ph="p" ipa="p" ctype="s" cplace="l" cvox="-" cclass="obstruent" slot="onset" release="plain" lips="+" example="pin"/>
  <consonant ph="b" ipa="ɓ" ctype="s" cplace="l" cvox="+" cclass="obstruent" slot="onset" release="implosive" lips="+" example="ba"/>
  <consonant ph="t" ipa="t" ctype="s" cplace="a" cvox="-" cclass="obstruent" slot="onset" release="plain" example="ta"/>
  <consonant ph="th" ipa="tʰ" ctype="s" cplace="a" cvox="-" cclass="obstruent" slot="onset" release="aspirated" noise="breath" example="tha"/>
  <consonant ph="dd" ipa="ɗ" ctype="s" cplace="a" cvox="+" cclass="obstruent" slot="onset" release="implosive" example="đa"/>
  <consonant ph="ch" ipa="t͡ɕ" ctype="a" cplace="p" cvox="-" cclass="obstruent" slot="onset" release="plain" noise="sibilant" example="cha, tra"/>
  <consonant ph="k" ipa="k" ctype="s" cplace="v" cvox="-" cclass="obstruent" slot="onset" release="plain" example="ca, kê, qua"/>
  <consonant ph="m" ipa="m" ctype="n" cplace="l" cvox="+" cclass="sonorant" slot="onset" lips="+" example="ma"/>
  <consonant ph="n" ipa="n" ctype="n" cplace="a" cvox="+" cclass="sonorant" slot="onset" example="na"/>
  <consonant ph="nh" ipa="ɲ" ctype="n" cplace="p" cvox="+" cclass="sonorant" slot="onset" example="nha"/>
  <consonant ph="ng" ipa="ŋ" ctype="n" cplace="v" cvox="+" cclass="sonorant" slot="onset" example="nga, nghe"/>
  <consonant ph="f" ipa="f" ctype="f" cplace="b" cvox="-" cclass="obstruent" slot="onset" lips="+" example="pha"/>
  <consonant ph="v" ipa="v" ctype="f" cplace="b" cvox="+" cclass="obstruent" slot="onset" lips="+" example="va"/>
  <consonant ph="s" ipa="s" ctype="f" cplace="a" cvox="-" cclass="obstruent" slot="onset" noise="sibilant" example="sa, xa"/>
  <consonant ph="z" ipa="z" ctype="f" cplace="a" cvox="+" cclass="obstruent" slot="onset" noise="sibilant" example="da, gia, ra"/>
  <consonant ph="kh" ipa="x" ctype="f" cplace="v" cvox="-" cclass="obstruent" slot="onset" noise="breath" example="kha"/>
  <consonant ph="g" ipa="ɣ" ctype="f" cplace="v" cvox="+" cclass="obstruent" slot="onset" example="ga, ghe"/>
  <consonant ph="h" ipa="h" ctype="f" cplace="g" cvox="-" cclass="obstruent" slot="onset" noise="breath" example="ha"/>
  <consonant ph="l" ipa="l" ctype="l" cplace="a" cvox="+" cclass="sonorant" slot="onset" example="la"/>

  <consonant ph="w" ipa="w" ctype="r" cplace="l" cvox="+" cclass="sonorant" slot="medial" lips="+" example="hoa, qua"/>

  <consonant ph="J" ipa="j" ctype="r" cplace="p" cvox="+" cclass="sonorant" slot="coda" example="tai, tay"/>
  <consonant ph="W" ipa="w" ctype="r" cplace="l" cvox="+" cclass="sonorant" slot="coda" lips="+" example="cao, cau"/>
  <consonant ph="M" ipa="m" ctype="n" cplace="l" cvox="+" cclass="sonorant" slot="coda" lips="+" example="cam"/>
  <consonant ph="N" ipa="n" ctype="n" cplace="a" cvox="+" cclass="sonorant" slot="coda" example="can"/>
  <consonant ph="NH" ipa="ŋ̟" ctype="n" cplace="p" cvox="+" cclass="sonorant" slot="coda" example="canh"/>
  <consonant ph="NG" ipa="ŋ" ctype="n" cplace="v" cvox="+" cclass="sonorant" slot="coda" example="càng"/>
  <consonant ph="NM" ipa="ŋ͡m" ctype="n" cplace="v" cvox="+" cclass="sonorant" slot="coda" lips="+" example="công"/>
  <consonant ph="P" ipa="p̚" ctype="s" cplace="l" cvox="-" cclass="obstruent" slot="coda" release="none" lips="+" example="cáp"/>
  <consonant ph="T" ipa="t̚" ctype="s" cplace="a" cvox="-" cclass="obstruent" slot="coda" release="none" example="cát"/>
  <consonant ph="CH" ipa="k̟̚" ctype="s" cplace="p" cvox="-" cclass="obstruent" slot="coda" release="none" example="cách"/>
  <consonant ph="K" ipa="k̚" ctype="s" cplace="v" cvox="-" cclass="obstruent" slot="coda" release="none" example="các"/>
  <consonant ph="KP" ipa="k͡p̚" ctype="s" cplace="v" cvox="-" cclass="obstruent" slot="coda" release="none" lips="+" example="cốc"/>

  <tone ph="1" example="ma"/>
  <tone ph="2" example="mà"/>
  <tone ph="3" example="mã"/>
  <tone ph="4" example="mả"/>
  <tone ph="5" example="má"/>
  <tone ph="6" example="mạ"/>
  <tone ph="7" example="mát"/>
  <tone ph="8" example="mạt"/>
</allophones>
