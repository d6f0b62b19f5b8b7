<?xml version="1.0" encoding="UTF-8"?>
<!--
  The phones of Brazilian Portuguese, in SAMPA. A voice's tree questions are made from the features.

  vlng      s: every vowel is short
  vheight   1 high, 2 mid, 3 low
  vfront    1 front, 2 central, 3 back
  vrnd      + rounded
  vopen     open or closed, which parts the two mid vowels of each side
  nasal     + nasal, - oral
  ctype     s stop, a affricate, f fricative, l liquid, n nasal, r semi-vowel
  cplace    l bilabial, b labiodental, d dental, a alveolar, p palatal, v velar
  cvox      + voiced
  cclass    obstruent or sonorant
  cairflow  occlusive (a full closure in the mouth) or constrictive
  cshape    of the tongue in a sibilant: convex or concave; or a lateral or a vibrant
  sibilant  + hissing or hushing
-->
<allophones name="sampa" xml:lang="pt-BR"
    features="vlng vheight vfront vrnd vopen nasal ctype cplace cvox cclass cairflow cshape sibilant">
  <silence ph="_"/>

  <vowel ph="a" vlng="s" vheight="3" vfront="2" vrnd="-" vopen="open" nasal="-" example="lua"/>
  <vowel ph="E" vlng="s" vheight="2" vfront="1" vrnd="-" vopen="open" nasal="-" example="pele"/>
  <vowel ph="e" vlng="s" vheight="2" vfront="1" vrnd="-" vopen="closed" nasal="-" example="medo"/>
  <vowel ph="i" vlng="s" vheight="1" vfront="1" vrnd="-" vopen="closed" nasal="-" example="aqui"/>
  <vowel ph="O" vlng="s" vheight="2" vfront="3" vrnd="+" vopen="open" nasal="-" example="forte"/>
  <vowel ph="o" vlng="s" vheight="2" vfront="3" vrnd="+" vopen="closed" nasal="-" example="cor"/>
  <vowel ph="u" vlng="s" vheight="1" vfront="3" vrnd="+" vopen="closed" nasal="-" example="baú"/>
  <vowel ph="a~" vlng="s" vheight="3" vfront="2" vrnd="-" vopen="closed" nasal="+" example="tampa"/>
  <vowel ph="e~" vlng="s" vheight="2" vfront="1" vrnd="-" vopen="closed" nasal="+" example="tempo"/>
  <vowel ph="i~" vlng="s" vheight="1" vfront="1" vrnd="-" vopen="closed" nasal="+" example="tinta"/>
  <vowel ph="o~" vlng="s" vheight="2" vfront="3" vrnd="+" vopen="closed" nasal="+" example="onda"/>
  <vowel ph="u~" vlng="s" vheight="1" vfront="3" vrnd="+" vopen="closed" nasal="+" example="um"/>

  <consonant ph="w" ctype="r" cplace="v" cvox="+" cclass="sonorant" vheight="1" vfront="3" vrnd="+" nasal="-" example="eu"/>
  <consonant ph="j" ctype="r" cplace="p" cvox="+" cclass="sonorant" vheight="1" vfront="1" vrnd="-" nasal="-" example="pai"/>
  <consonant ph="w~" ctype="r" cplace="v" cvox="+" cclass="sonorant" vheight="1" vfront="3" vrnd="+" nasal="+" example="não"/>
  <consonant ph="j~" ctype="r" cplace="p" cvox="+" cclass="sonorant" vheight="1" vfront="1" vrnd="-" nasal="+" example="bem"/>

  <consonant ph="p" ctype="s" cplace="l" cvox="-" cclass="obstruent" cairflow="occlusive" nasal="-" example="papai"/>
  <consonant ph="b" ctype="s" cplace="l" cvox="+" cclass="obstruent" cairflow="occlusive" nasal="-" example="barba"/>
  <consonant ph="t" ctype="s" cplace="d" cvox="-" cclass="obstruent" cairflow="occlusive" nasal="-" example="pato"/>
  <consonant ph="d" ctype="s" cplace="d" cvox="+" cclass="obstruent" cairflow="occlusive" nasal="-" example="dado"/>
  <consonant ph="k" ctype="s" cplace="v" cvox="-" cclass="obstruent" cairflow="occlusive" nasal="-" example="casa"/>
  <consonant ph="g" ctype="s" cplace="v" cvox="+" cclass="obstruent" cairflow="occlusive" nasal="-" example="gato"/>
  <consonant ph="tS" ctype="a" cplace="p" cvox="-" cclass="obstruent" cairflow="occlusive" cshape="concave" sibilant="+" nasal="-" example="tia"/>
  <consonant ph="dZ" ctype="a" cplace="p" cvox="+" cclass="obstruent" cairflow="occlusive" cshape="concave" sibilant="+" nasal="-" example="dia"/>
  <consonant ph="f" ctype="f" cplace="b" cvox="-" cclass="obstruent" cairflow="constrictive" nasal="-" example="festa"/>
  <consonant ph="v" ctype="f" cplace="b" cvox="+" cclass="obstruent" cairflow="constrictive" nasal="-" example="vovó"/>
  <consonant ph="s" ctype="f" cplace="a" cvox="-" cclass="obstruent" cairflow="constrictive" cshape="convex" sibilant="+" nasal="-" example="sapo"/>
  <consonant ph="z" ctype="f" cplace="a" cvox="+" cclass="obstruent" cairflow="constrictive" cshape="convex" sibilant="+" nasal="-" example="casa"/>
  <consonant ph="S" ctype="f" cplace="p" cvox="-" cclass="obstruent" cairflow="constrictive" cshape="concave" sibilant="+" nasal="-" example="chá"/>
  <consonant ph="Z" ctype="f" cplace="p" cvox="+" cclass="obstruent" cairflow="constrictive" cshape="concave" sibilant="+" nasal="-" example="gelo"/>
  <consonant ph="X" ctype="f" cplace="v" cvox="-" cclass="obstruent" cairflow="constrictive" cshape="vibrant" nasal="-" example="arco"/>
  <consonant ph="R" ctype="f" cplace="v" cvox="+" cclass="obstruent" cairflow="constrictive" cshape="vibrant" nasal="-" example="carro"/>
  <consonant ph="r" ctype="l" cplace="a" cvox="+" cclass="sonorant" cairflow="constrictive" cshape="vibrant" nasal="-" example="caro"/>
  <consonant ph="l" ctype="l" cplace="a" cvox="+" cclass="sonorant" cairflow="constrictive" cshape="lateral" nasal="-" example="leite"/>
  <consonant ph="L" ctype="l" cplace="p" cvox="+" cclass="sonorant" cairflow="constrictive" cshape="lateral" nasal="-" example="calha"/>
  <consonant ph="m" ctype="n" cplace="l" cvox="+" cclass="sonorant" cairflow="occlusive" nasal="+" example="mãe"/>
  <consonant ph="n" ctype="n" cplace="d" cvox="+" cclass="sonorant" cairflow="occlusive" nasal="+" example="nome"/>
  <consonant ph="J" ctype="n" cplace="p" cvox="+" cclass="sonorant" cairflow="occlusive" nasal="+" example="ninho"/>
</allophones>
