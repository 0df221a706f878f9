<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<!DOCTYPE mcgrammar SYSTEM "absent.dtd,xml">
<mcgrammar>
  <lemmas>
    <lemma name="dog" cat="n"><anchor tree_id="family[@name=noun]"/></lemma>
    <lemma name="cat" cat="n"><anchor tree_id="family[@name=noun]"/></lemma>
    <lemma name="sheep" cat="n"><anchor tree_id="family[@name=noun]"/></lemma>
    <lemma name="she" cat="n">
      <anchor tree_id="family[@name=noun]">
        <equation type="bot" node_id="anc"><fs><f name="case"><sym value="nom"/></f></fs></equation>
      </anchor>
    </lemma>
    <lemma name="near" cat="p"><anchor tree_id="family[@name=pp]"/></lemma>
    <lemma name="sleep" cat="v">
      <anchor tree_id="family[@name=n0V]">
        <filter><fs/></filter>
        <sem><semclass name="sleep"><args/></semclass></sem>
      </anchor>
    </lemma>
    <lemma name="see" cat="v">
      <anchor tree_id="family[@name=n0Vn1]">
        <equation type="top" node_id="Object"><fs><f name="case"><sym value="acc"/></f></fs></equation>
      </anchor>
    </lemma>
    <lemma name="resemble" cat="v">
      <anchor tree_id="family[@name=n0Vn1]">
        <filter><fs><f name="mood"><sym value="indicative"/></f></fs></filter>
      </anchor>
    </lemma>
    <lemma name="wake" cat="v">
      <anchor tree_id="family[@name=n0Vp]">
        <coanchor node_id="Particle" cat="p"><lex>up</lex></coanchor>
      </anchor>
    </lemma>
  </lemmas>
</mcgrammar>
