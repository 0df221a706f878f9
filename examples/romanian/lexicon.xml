<?xml version="1.0" encoding="UTF-8"?>
<wordlist source_language="RUM">
  <!-- Feminine nouns -->
  <word rule="casă"><form lexicon="entry">casă</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="casă"><form lexicon="entry">apă</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="limbă"><form lexicon="entry">limbă</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="limbă"><form lexicon="entry">lună</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="fată"><form lexicon="entry">fată</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="fată"><form lexicon="entry">masă</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="țară"><form lexicon="entry">țară</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="vară"><form lexicon="entry">vară</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="iarnă"><form lexicon="entry">iarnă</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="seară"><form lexicon="entry">seară</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="ploaie"><form lexicon="entry">ploaie</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="carte"><form lexicon="entry">carte</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="carte"><form lexicon="entry">parte</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="floare"><form lexicon="entry">floare</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="noapte"><form lexicon="entry">noapte</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="pâine"><form lexicon="entry">pâine</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="pâine"><form lexicon="entry">lume</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="zi"><form lexicon="entry">zi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="cale ferată"><form lexicon="entry">cale ferată</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>

  <!-- Masculine nouns -->
  <word rule="domn"><form lexicon="entry">domn</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="domn"><form lexicon="entry">an</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="domn"><form lexicon="entry">prieten</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="copil"><form lexicon="entry">copil</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="băiat"><form lexicon="entry">băiat</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="câine"><form lexicon="entry">câine</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="frate"><form lexicon="entry">frate</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="frate"><form lexicon="entry">munte</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>

  <!-- Neuter nouns -->
  <word rule="oraș"><form lexicon="entry">oraș</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="oraș"><form lexicon="entry">sat</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="vânt"><form lexicon="entry">vânt</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="vânt"><form lexicon="entry">timp</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="vânt"><form lexicon="entry">drum</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="lucru"><form lexicon="entry">lucru</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>

  <!-- Singular endings only: aur is given no plural, and the plural of om is in supplements -->
  <word rule="aur"><form lexicon="entry">aur</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="aur"><form lexicon="entry">om</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word lemma="om"><form lexicon="supplement">oameni</form>
    <attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">plural</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">nominative</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">genitive</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value><attribute inflection="yes">definiteness</attribute><value lemma="no" lexicon="supplement" hint="no">indefinite</value></word>
  <word lemma="om"><form lexicon="supplement">oamenii</form>
    <attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">plural</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">nominative</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value><attribute inflection="yes">definiteness</attribute><value lemma="no" lexicon="supplement" hint="no">definite</value></word>
  <word lemma="om"><form lexicon="supplement">oamenilor</form>
    <attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">plural</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">genitive</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value><attribute inflection="yes">definiteness</attribute><value lemma="no" lexicon="supplement" hint="no">definite</value></word>

  <!-- Proper nouns -->
  <word rule="România"><form lexicon="entry">România</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">proper-noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word rule="Ion"><form lexicon="entry">Ion</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">proper-noun</value><attribute inflection="no">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>

  <!-- Adjectives -->
  <word rule="bun"><form lexicon="entry">bun</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="bun"><form lexicon="entry">văratic</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="bun"><form lexicon="entry">călduț</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="bun"><form lexicon="entry">alb</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="frumos"><form lexicon="entry">frumos</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="cald"><form lexicon="entry">cald</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="mic"><form lexicon="entry">mic</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="mic"><form lexicon="entry">lung</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="mare"><form lexicon="entry">mare</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="mare"><form lexicon="entry">rece</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>
  <word rule="nou"><form lexicon="entry">nou</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adjective</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">definiteness</attribute><value lemma="yes" lexicon="entry" hint="no">indefinite</value></word>

  <!-- Verbs -->
  <word rule="cânta"><form lexicon="entry">cânta</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="cânta"><form lexicon="entry">asculta</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="lucra"><form lexicon="entry">lucra</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="lucra"><form lexicon="entry">visa</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="da"><form lexicon="entry">da</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="vedea"><form lexicon="entry">vedea</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="avea"><form lexicon="entry">avea</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="merge"><form lexicon="entry">merge</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="face"><form lexicon="entry">face</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="spune"><form lexicon="entry">spune</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="dormi"><form lexicon="entry">dormi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="veni"><form lexicon="entry">veni</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="citi"><form lexicon="entry">citi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="citi"><form lexicon="entry">vorbi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="citi"><form lexicon="entry">iubi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="coborî"><form lexicon="entry">coborî</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word rule="fi"><form lexicon="entry">fi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">verb</value>
    <attribute inflection="yes">mood</attribute><value lemma="yes" lexicon="entry" hint="no">infinitive</value></word>
  <word lemma="fi"><form lexicon="supplement">e</form>
    <attribute inflection="yes">mood</attribute><value lemma="no" lexicon="supplement" hint="no">indicative</value><attribute inflection="yes">tense</attribute><value lemma="no" lexicon="supplement" hint="no">present</value><attribute inflection="yes">person</attribute><value lemma="no" lexicon="supplement" hint="no">III</value><attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">singular</value></word>

  <!-- Pronouns -->
  <word><form lexicon="entry">eu</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">personal</value><attribute inflection="no">person</attribute><value lemma="yes" lexicon="entry" hint="no">I</value><attribute inflection="no">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word lemma="eu"><form lexicon="supplement">mine</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="eu"><form lexicon="supplement">mă</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="eu"><form lexicon="supplement">mie</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word lemma="eu"><form lexicon="supplement">îmi</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word><form lexicon="entry">tu</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">personal</value><attribute inflection="no">person</attribute><value lemma="yes" lexicon="entry" hint="no">II</value><attribute inflection="no">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word lemma="tu"><form lexicon="supplement">tine</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="tu"><form lexicon="supplement">te</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="tu"><form lexicon="supplement">ție</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word lemma="tu"><form lexicon="supplement">îți</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word rule="noi"><form lexicon="entry">noi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">personal</value><attribute inflection="no">person</attribute><value lemma="yes" lexicon="entry" hint="no">I</value><attribute inflection="no">number</attribute><value lemma="yes" lexicon="entry" hint="no">plural</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word lemma="noi"><form lexicon="supplement">ne</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word rule="noi"><form lexicon="entry">voi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">personal</value><attribute inflection="no">person</attribute><value lemma="yes" lexicon="entry" hint="no">II</value><attribute inflection="no">number</attribute><value lemma="yes" lexicon="entry" hint="no">plural</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word lemma="voi"><form lexicon="supplement">vă</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word rule="el"><form lexicon="entry">el</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">personal</value><attribute inflection="no">person</attribute><value lemma="yes" lexicon="entry" hint="no">III</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word lemma="el"><form lexicon="supplement">îl</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">masculine</value><attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">neuter</value><attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="el"><form lexicon="supplement">o</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">feminine</value><attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="el"><form lexicon="supplement">îi</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">masculine</value><attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">feminine</value><attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">neuter</value><attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word lemma="el"><form lexicon="supplement">îi</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">plural</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="el"><form lexicon="supplement">le</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">feminine</value><attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">neuter</value><attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">plural</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">accusative</value></word>
  <word lemma="el"><form lexicon="supplement">le</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">masculine</value><attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">feminine</value><attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">neuter</value><attribute inflection="yes">number</attribute><value lemma="no" lexicon="supplement" hint="no">plural</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word><form lexicon="entry">cine</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">interrogative</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">accusative</value></word>
  <word lemma="cine"><form lexicon="supplement">cui</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">genitive</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word><form lexicon="entry">nimeni</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">negative</value>
    <attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">accusative</value></word>
  <word lemma="nimeni"><form lexicon="supplement">nimănui</form>
    <attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">genitive</value><attribute inflection="yes">case</attribute><value lemma="no" lexicon="supplement" hint="no">dative</value></word>
  <word rule="care"><form lexicon="entry">care</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">pronoun</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">relative</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>

  <!-- Determiners -->
  <word rule="un"><form lexicon="entry">un</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">determiner</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">article</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word rule="acest"><form lexicon="entry">acest</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">determiner</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">demonstrative</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word rule="acel"><form lexicon="entry">acel</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">determiner</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">demonstrative</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>
  <word rule="meu"><form lexicon="entry">meu</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">determiner</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">possessive</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">number</attribute><value lemma="yes" lexicon="entry" hint="no">singular</value><attribute inflection="yes">case</attribute><value lemma="yes" lexicon="entry" hint="no">nominative</value></word>

  <!-- Numerals -->
  <word><form lexicon="entry">unu</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">numeral</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">cardinal</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value></word>
  <word lemma="unu"><form lexicon="supplement">una</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">feminine</value></word>
  <word><form lexicon="entry">doi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">numeral</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">cardinal</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value></word>
  <word lemma="doi"><form lexicon="supplement">două</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">feminine</value><attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">neuter</value></word>
  <word><form lexicon="entry">trei</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">numeral</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">cardinal</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value><attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value></word>
  <word><form lexicon="entry">nouă</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">numeral</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">cardinal</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">feminine</value><attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value></word>
  <word><form lexicon="entry">al doilea</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">numeral</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">ordinal</value>
    <attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">masculine</value><attribute inflection="yes">gender</attribute><value lemma="yes" lexicon="entry" hint="no">neuter</value></word>
  <word lemma="al doilea"><form lexicon="supplement">a doua</form>
    <attribute inflection="yes">gender</attribute><value lemma="no" lexicon="supplement" hint="no">feminine</value></word>

  <!-- Words that do not inflect -->
  <word><form lexicon="entry">nu</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adverb</value></word>
  <word><form lexicon="entry">foarte</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adverb</value></word>
  <word><form lexicon="entry">mai</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adverb</value></word>
  <word><form lexicon="entry">bine</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adverb</value></word>
  <word><form lexicon="entry">azi</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adverb</value></word>
  <word><form lexicon="entry">aici</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adverb</value></word>
  <word><form lexicon="entry">de</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">preposition</value></word>
  <word><form lexicon="entry">la</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">preposition</value></word>
  <word><form lexicon="entry">în</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">preposition</value></word>
  <word><form lexicon="entry">cu</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">preposition</value></word>
  <word><form lexicon="entry">pe</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">preposition</value></word>
  <word><form lexicon="entry">din</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">preposition</value></word>
  <word><form lexicon="entry">și</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">conjunction</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">coordinating</value></word>
  <word><form lexicon="entry">dar</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">conjunction</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">coordinating</value></word>
  <word><form lexicon="entry">sau</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">conjunction</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">coordinating</value></word>
  <word><form lexicon="entry">că</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">conjunction</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">subordinating</value></word>
  <word><form lexicon="entry">să</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">conjunction</value><attribute inflection="no">type</attribute><value lemma="yes" lexicon="entry" hint="no">subordinating</value></word>
  <word><form lexicon="entry">vai</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">interjection</value></word>
</wordlist>
