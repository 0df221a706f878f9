<?xml version="1.0" encoding="UTF-8"?>
<wordlist source_language="RUM">
  <word rule="1">
    <form lexicon="entry">agale</form>
    <attribute inflection="no">class</attribute><value lemma="yes" lexicon="entry" hint="no">adverb</value>
  </word>
</wordlist>
