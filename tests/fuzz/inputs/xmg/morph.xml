<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<!DOCTYPE mcgrammar SYSTEM "absent.dtd,xml">
<mcgrammar>
  <morphs>
    <morph lex="dogs">
      <lemmaref cat="n" name="dog">
        <fs><f name="agr"><fs><f name="num"><sym value="pl"/></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="cats">
      <lemmaref cat="n" name="cat">
        <fs><f name="agr"><fs><f name="num"><sym value="pl"/></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="sheep">
      <lemmaref cat="n" name="sheep">
        <fs><f name="agr"><fs><f name="num"><vAlt><sym value="sg"/><sym value="pl"/></vAlt></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="she">
      <lemmaref cat="n" name="she">
        <fs><f name="agr"><fs><f name="num"><sym value="sg"/></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="near">
      <lemmaref cat="p" name="near">
        <fs/>
      </lemmaref>
    </morph>
    <morph lex="sleeps">
      <lemmaref cat="v" name="sleep">
        <fs><f name="agr"><fs><f name="num"><sym value="sg"/></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="sleep">
      <lemmaref cat="v" name="sleep">
        <fs><f name="agr"><fs><f name="num"><sym value="pl"/></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="see">
      <lemmaref cat="v" name="see">
        <fs><f name="agr"><fs><f name="num"><sym value="pl"/></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="resemble">
      <lemmaref cat="v" name="resemble">
        <fs><f name="agr"><fs><f name="num"><sym value="pl"/></f></fs></f></fs>
      </lemmaref>
    </morph>
    <morph lex="wake">
      <lemmaref cat="v" name="wake">
        <fs><f name="agr"><fs><f name="num"><sym value="pl"/></f></fs></f></fs>
      </lemmaref>
    </morph>
  </morphs>
</mcgrammar>
