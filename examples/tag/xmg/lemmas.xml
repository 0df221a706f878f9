<?xml version="1.0" encoding="UTF-8"?>
<mcgrammar>
  <lemmas>
    <lemma name="bird" cat="n"><anchor tree_id="family[@name=nominal]"/></lemma>
    <lemma name="sing" cat="v"><anchor tree_id="family[@name=intransitive]"/></lemma>
  </lemmas>
</mcgrammar>
