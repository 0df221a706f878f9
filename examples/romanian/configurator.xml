<?xml version="1.0" encoding="UTF-8"?>
<configurator sourceLanguage="RUM">
  <attribute inflection="no" comment="part of speech"><name>class</name>
    <value lemma="yes" lexicon="entry" hint="no"><name>noun</name>
      <attribute inflection="no" comment="neuter nouns agree as masculine in the singular and as feminine in the plural"><name>gender</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>masculine</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>feminine</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>neuter</name></value>
      </attribute>
      <attribute inflection="yes"><name>number</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>singular</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
      </attribute>
      <attribute inflection="yes"><name>case</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
      </attribute>
      <attribute inflection="yes" comment="the definite article is a suffix"><name>definiteness</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>indefinite</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>definite</name></value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>proper-noun</name>
      <attribute inflection="no"><name>gender</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>masculine</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>feminine</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>neuter</name></value>
      </attribute>
      <attribute inflection="yes"><name>case</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>adjective</name>
      <attribute inflection="yes"><name>gender</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>masculine</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>feminine</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>neuter</name></value>
      </attribute>
      <attribute inflection="yes"><name>number</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>singular</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
      </attribute>
      <attribute inflection="yes"><name>case</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
      </attribute>
      <attribute inflection="yes" comment="an adjective before its noun takes the article"><name>definiteness</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>indefinite</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>definite</name></value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>verb</name>
      <attribute inflection="yes"><name>mood</name>
        <value lemma="yes" lexicon="entry" hint="no" comment="the short infinitive, without a"><name>infinitive</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>indicative</name>
          <attribute inflection="yes"><name>tense</name>
            <value lemma="no" lexicon="no" hint="no"><name>present</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>imperfect</name></value>
            <value lemma="no" lexicon="no" hint="no" comment="auxiliary and participle"><name>compound past</name></value>
          </attribute>
          <attribute inflection="yes"><name>person</name>
            <value lemma="no" lexicon="no" hint="no"><name>I</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>II</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>III</name></value>
          </attribute>
          <attribute inflection="yes"><name>number</name>
            <value lemma="no" lexicon="no" hint="no"><name>singular</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
          </attribute>
        </value>
        <value lemma="no" lexicon="no" hint="no" comment="the present, without să"><name>subjunctive</name>
          <attribute inflection="yes"><name>person</name>
            <value lemma="no" lexicon="no" hint="no"><name>I</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>II</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>III</name></value>
          </attribute>
          <attribute inflection="yes"><name>number</name>
            <value lemma="no" lexicon="no" hint="no"><name>singular</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
          </attribute>
        </value>
        <value lemma="no" lexicon="no" hint="no" comment="affirmative forms"><name>imperative</name>
          <attribute inflection="yes"><name>person</name>
            <value lemma="no" lexicon="no" hint="no"><name>II</name></value>
          </attribute>
          <attribute inflection="yes"><name>number</name>
            <value lemma="no" lexicon="no" hint="no"><name>singular</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
          </attribute>
        </value>
        <value lemma="no" lexicon="no" hint="no"><name>gerund</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>participle</name>
          <attribute inflection="yes"><name>gender</name>
            <value lemma="no" lexicon="no" hint="no"><name>masculine</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>feminine</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>neuter</name></value>
          </attribute>
          <attribute inflection="yes"><name>number</name>
            <value lemma="no" lexicon="no" hint="no"><name>singular</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
          </attribute>
        </value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>pronoun</name>
      <attribute inflection="no"><name>type</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>personal</name>
          <attribute inflection="no"><name>person</name>
            <value lemma="yes" lexicon="entry" hint="no"><name>I</name>
              <attribute inflection="no"><name>number</name>
                <value lemma="yes" lexicon="entry" hint="no"><name>singular</name></value>
                <value lemma="yes" lexicon="entry" hint="no"><name>plural</name></value>
              </attribute>
              <attribute inflection="yes" comment="possessives stand in for the genitive"><name>case</name>
                <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
              </attribute>
            </value>
            <value lemma="yes" lexicon="entry" hint="no"><name>II</name>
              <attribute inflection="no"><name>number</name>
                <value lemma="yes" lexicon="entry" hint="no"><name>singular</name></value>
                <value lemma="yes" lexicon="entry" hint="no"><name>plural</name></value>
              </attribute>
              <attribute inflection="yes" comment="possessives stand in for the genitive"><name>case</name>
                <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
              </attribute>
            </value>
            <value lemma="yes" lexicon="entry" hint="no"><name>III</name>
              <attribute inflection="yes"><name>gender</name>
                <value lemma="yes" lexicon="entry" hint="no"><name>masculine</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>feminine</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>neuter</name></value>
              </attribute>
              <attribute inflection="yes"><name>number</name>
                <value lemma="yes" lexicon="entry" hint="no"><name>singular</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
              </attribute>
              <attribute inflection="yes"><name>case</name>
                <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
                <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
              </attribute>
            </value>
          </attribute>
        </value>
        <value lemma="yes" lexicon="entry" hint="no"><name>interrogative</name>
          <attribute inflection="yes"><name>case</name>
            <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
          </attribute>
        </value>
        <value lemma="yes" lexicon="entry" hint="no"><name>negative</name>
          <attribute inflection="yes"><name>case</name>
            <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
          </attribute>
        </value>
        <value lemma="yes" lexicon="entry" hint="no"><name>relative</name>
          <attribute inflection="yes"><name>gender</name>
            <value lemma="yes" lexicon="entry" hint="no"><name>masculine</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>feminine</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>neuter</name></value>
          </attribute>
          <attribute inflection="yes"><name>number</name>
            <value lemma="yes" lexicon="entry" hint="no"><name>singular</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
          </attribute>
          <attribute inflection="yes"><name>case</name>
            <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
            <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
          </attribute>
        </value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>determiner</name>
      <attribute inflection="no"><name>type</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>article</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>demonstrative</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>possessive</name></value>
      </attribute>
      <attribute inflection="yes"><name>gender</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>masculine</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>feminine</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>neuter</name></value>
      </attribute>
      <attribute inflection="yes"><name>number</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>singular</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>plural</name></value>
      </attribute>
      <attribute inflection="yes"><name>case</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>nominative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>accusative</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>genitive</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>dative</name></value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>numeral</name>
      <attribute inflection="no"><name>type</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>cardinal</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>ordinal</name></value>
      </attribute>
      <attribute inflection="yes"><name>gender</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>masculine</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>feminine</name></value>
        <value lemma="no" lexicon="no" hint="no"><name>neuter</name></value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>adverb</name></value>
    <value lemma="yes" lexicon="entry" hint="no"><name>preposition</name></value>
    <value lemma="yes" lexicon="entry" hint="no"><name>conjunction</name>
      <attribute inflection="no"><name>type</name>
        <value lemma="yes" lexicon="entry" hint="no"><name>coordinating</name></value>
        <value lemma="yes" lexicon="entry" hint="no"><name>subordinating</name></value>
      </attribute>
    </value>
    <value lemma="yes" lexicon="entry" hint="no"><name>interjection</name></value>
  </attribute>
  <labelDictionary usingLanguage="RUM">
    <label><name>class</name><translation>parte de vorbire</translation><abbreviation>p. vorb.</abbreviation></label>
    <label><name>noun</name><translation>substantiv</translation><abbreviation>s.</abbreviation></label>
    <label><name>proper-noun</name><translation>substantiv propriu</translation><abbreviation>s. pr.</abbreviation></label>
    <label><name>adjective</name><translation>adjectiv</translation><abbreviation>adj.</abbreviation></label>
    <label><name>verb</name><translation>verb</translation><abbreviation>vb.</abbreviation></label>
    <label><name>pronoun</name><translation>pronume</translation><abbreviation>pron.</abbreviation></label>
    <label><name>determiner</name><translation>determinant</translation><abbreviation>det.</abbreviation></label>
    <label><name>numeral</name><translation>numeral</translation><abbreviation>num.</abbreviation></label>
    <label><name>adverb</name><translation>adverb</translation><abbreviation>adv.</abbreviation></label>
    <label><name>preposition</name><translation>prepoziție</translation><abbreviation>prep.</abbreviation></label>
    <label><name>conjunction</name><translation>conjuncție</translation><abbreviation>conjcț.</abbreviation></label>
    <label><name>interjection</name><translation>interjecție</translation><abbreviation>interj.</abbreviation></label>
    <label><name>gender</name><translation>gen</translation><abbreviation>gen</abbreviation></label>
    <label><name>masculine</name><translation>masculin</translation><abbreviation>m.</abbreviation></label>
    <label><name>feminine</name><translation>feminin</translation><abbreviation>f.</abbreviation></label>
    <label><name>neuter</name><translation>neutru</translation><abbreviation>n.</abbreviation></label>
    <label><name>number</name><translation>număr</translation><abbreviation>nr.</abbreviation></label>
    <label><name>singular</name><translation>singular</translation><abbreviation>sg.</abbreviation></label>
    <label><name>plural</name><translation>plural</translation><abbreviation>pl.</abbreviation></label>
    <label><name>case</name><translation>caz</translation><abbreviation>caz</abbreviation></label>
    <label><name>nominative</name><translation>nominativ</translation><abbreviation>N.</abbreviation></label>
    <label><name>accusative</name><translation>acuzativ</translation><abbreviation>Ac.</abbreviation></label>
    <label><name>genitive</name><translation>genitiv</translation><abbreviation>G.</abbreviation></label>
    <label><name>dative</name><translation>dativ</translation><abbreviation>D.</abbreviation></label>
    <label><name>definiteness</name><translation>articulare</translation><abbreviation>artic.</abbreviation></label>
    <label><name>indefinite</name><translation>nearticulat</translation><abbreviation>neart.</abbreviation></label>
    <label><name>definite</name><translation>articulat hotărât</translation><abbreviation>art. hot.</abbreviation></label>
    <label><name>person</name><translation>persoană</translation><abbreviation>pers.</abbreviation></label>
    <label><name>I</name><translation>întâi</translation><abbreviation>1</abbreviation></label>
    <label><name>II</name><translation>a doua</translation><abbreviation>2</abbreviation></label>
    <label><name>III</name><translation>a treia</translation><abbreviation>3</abbreviation></label>
    <label><name>mood</name><translation>mod</translation><abbreviation>mod</abbreviation></label>
    <label><name>infinitive</name><translation>infinitiv</translation><abbreviation>inf.</abbreviation></label>
    <label><name>indicative</name><translation>indicativ</translation><abbreviation>ind.</abbreviation></label>
    <label><name>subjunctive</name><translation>conjunctiv</translation><abbreviation>conj.</abbreviation></label>
    <label><name>imperative</name><translation>imperativ</translation><abbreviation>imper.</abbreviation></label>
    <label><name>gerund</name><translation>gerunziu</translation><abbreviation>ger.</abbreviation></label>
    <label><name>participle</name><translation>participiu</translation><abbreviation>part.</abbreviation></label>
    <label><name>tense</name><translation>timp</translation><abbreviation>timp</abbreviation></label>
    <label><name>present</name><translation>prezent</translation><abbreviation>prez.</abbreviation></label>
    <label><name>imperfect</name><translation>imperfect</translation><abbreviation>imperf.</abbreviation></label>
    <label><name>compound past</name><translation>perfect compus</translation><abbreviation>perf. c.</abbreviation></label>
    <label><name>type</name><translation>tip</translation><abbreviation>tip</abbreviation></label>
    <label><name>personal</name><translation>personal</translation><abbreviation>person.</abbreviation></label>
    <label><name>interrogative</name><translation>interogativ</translation><abbreviation>interog.</abbreviation></label>
    <label><name>negative</name><translation>negativ</translation><abbreviation>neg.</abbreviation></label>
    <label><name>relative</name><translation>relativ</translation><abbreviation>rel.</abbreviation></label>
    <label><name>article</name><translation>articol</translation><abbreviation>art.</abbreviation></label>
    <label><name>demonstrative</name><translation>demonstrativ</translation><abbreviation>dem.</abbreviation></label>
    <label><name>possessive</name><translation>posesiv</translation><abbreviation>pos.</abbreviation></label>
    <label><name>cardinal</name><translation>cardinal</translation><abbreviation>card.</abbreviation></label>
    <label><name>ordinal</name><translation>ordinal</translation><abbreviation>ord.</abbreviation></label>
    <label><name>coordinating</name><translation>coordonator</translation><abbreviation>coord.</abbreviation></label>
    <label><name>subordinating</name><translation>subordonator</translation><abbreviation>subord.</abbreviation></label>
  </labelDictionary>
</configurator>
