<?xml version="1.0" encoding="UTF-8"?>
<mcgrammar>
  <morphs>
    <morph lex="birds"><lemmaref name="bird" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref></morph>
    <morph lex="sing"><lemmaref name="sing" cat="v"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref></morph>
    <morph lex="sings"><lemmaref name="sing" cat="v"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref></morph>
  </morphs>
</mcgrammar>
