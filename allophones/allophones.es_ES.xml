<?xml version="1.0" encoding="UTF-8"?>
<!--
  The phones of Castilian Spanish, in SAMPA: 35 units and the silence. Stressed vowels are
  capitals. A voice's tree questions are made from the features.

  vlng      s: every vowel is short
  vheight   1 high, 2 mid, 3 low
  vfront    1 front, 2 central, 3 back
  vrnd      + rounded
  vstress   + stressed
  ctype     s stop, a affricate, f fricative, l liquid, n nasal, r semi-vowel
  cplace    l bilabial, b labiodental, d dental or interdental, a alveolar, p palatal, v velar
  cvox      + voiced
  cclass    obstruent, sonorant, or approximant (the voiced fricatives, which have little friction)
  cliquid   lateral or rhotic
  sibilant  + hissing or hushing

  L is both ll and the consonant y, which most of Spain no longer tells apart.
-->
<allophones name="sampa" xml:lang="es-ES"
    features="vlng vheight vfront vrnd vstress ctype cplace cvox cclass cliquid sibilant">
  <silence ph="_"/>

  <vowel ph="a" ipa="a" vlng="s" vheight="3" vfront="2" vrnd="-" vstress="-" example="mesa"/>
  <vowel ph="e" ipa="e" vlng="s" vheight="2" vfront="1" vrnd="-" vstress="-" example="noche"/>
  <vowel ph="i" ipa="i" vlng="s" vheight="1" vfront="1" vrnd="-" vstress="-" example="final"/>
  <vowel ph="o" ipa="o" vlng="s" vheight="2" vfront="3" vrnd="+" vstress="-" example="libro"/>
  <vowel ph="u" ipa="u" vlng="s" vheight="1" vfront="3" vrnd="+" vstress="-" example="lugar"/>

  <vowel ph="A" ipa="a" vlng="s" vheight="3" vfront="2" vrnd="-" vstress="+" example="mar"/>
  <vowel ph="E" ipa="e" vlng="s" vheight="2" vfront="1" vrnd="-" vstress="+" example="tren"/>
  <vowel ph="I" ipa="i" vlng="s" vheight="1" vfront="1" vrnd="-" vstress="+" example="fin"/>
  <vowel ph="O" ipa="o" vlng="s" vheight="2" vfront="3" vrnd="+" vstress="+" example="sol"/>
  <vowel ph="U" ipa="u" vlng="s" vheight="1" vfront="3" vrnd="+" vstress="+" example="luz"/>

  <consonant ph="j" ipa="j" ctype="r" cplace="p" cvox="+" cclass="sonorant" vheight="1" vfront="1" vrnd="-" example="pie"/>
  <consonant ph="w" ipa="w" ctype="r" cplace="v" cvox="+" cclass="sonorant" vheight="1" vfront="3" vrnd="+" example="cuatro"/>

  <consonant ph="p" ipa="p" ctype="s" cplace="l" cvox="-" cclass="obstruent" example="pan"/>
  <consonant ph="b" ipa="b" ctype="s" cplace="l" cvox="+" cclass="obstruent" example="vino"/>
  <consonant ph="t" ipa="t" ctype="s" cplace="d" cvox="-" cclass="obstruent" example="tres"/>
  <consonant ph="d" ipa="d" ctype="s" cplace="d" cvox="+" cclass="obstruent" example="donde"/>
  <consonant ph="k" ipa="k" ctype="s" cplace="v" cvox="-" cclass="obstruent" example="casa"/>
  <consonant ph="g" ipa="ɡ" ctype="s" cplace="v" cvox="+" cclass="obstruent" example="gato"/>
  <consonant ph="tS" ipa="t͡ʃ" ctype="a" cplace="p" cvox="-" cclass="obstruent" sibilant="+" example="mucho"/>
  <consonant ph="f" ipa="f" ctype="f" cplace="b" cvox="-" cclass="obstruent" example="fácil"/>
  <consonant ph="T" ipa="θ" ctype="f" cplace="d" cvox="-" cclass="obstruent" example="cinco"/>
  <consonant ph="s" ipa="s" ctype="f" cplace="a" cvox="-" cclass="obstruent" sibilant="+" example="sala"/>
  <consonant ph="x" ipa="x" ctype="f" cplace="v" cvox="-" cclass="obstruent" example="mujer"/>
  <consonant ph="B" ipa="β" ctype="f" cplace="l" cvox="+" cclass="approximant" example="cabra"/>
  <consonant ph="D" ipa="ð" ctype="f" cplace="d" cvox="+" cclass="approximant" example="nada"/>
  <consonant ph="G" ipa="ɣ" ctype="f" cplace="v" cvox="+" cclass="approximant" example="luego"/>
  <consonant ph="L" ipa="ʝ" ctype="f" cplace="p" cvox="+" cclass="approximant" example="calle"/>

  <consonant ph="m" ipa="m" ctype="n" cplace="l" cvox="+" cclass="sonorant" example="madre"/>
  <consonant ph="M" ipa="ɱ" ctype="n" cplace="b" cvox="+" cclass="sonorant" example="enfermo"/>
  <consonant ph="n" ipa="n" ctype="n" cplace="a" cvox="+" cclass="sonorant" example="nieve"/>
  <consonant ph="J" ipa="ɲ" ctype="n" cplace="p" cvox="+" cclass="sonorant" example="año"/>
  <consonant ph="N" ipa="ŋ" ctype="n" cplace="v" cvox="+" cclass="sonorant" example="tengo"/>
  <consonant ph="l" ipa="l" ctype="l" cplace="a" cvox="+" cclass="sonorant" cliquid="lateral" example="lejos"/>
  <consonant ph="r" ipa="ɾ" ctype="l" cplace="a" cvox="+" cclass="sonorant" cliquid="rhotic" example="pero"/>
  <consonant ph="R" ipa="r" ctype="l" cplace="a" cvox="+" cclass="sonorant" cliquid="rhotic" example="perro"/>
</allophones>
