<?xml version="1.0" encoding="UTF-8"?>
<syntax sourceLanguage="ron">
  <rule label="R1" symbol="s" features="[number#n: singular, plural]" direction="left">
    <alternant label="A1">
      <element label="L1" kind="non-terminal" name="s" features="[number#n: singular, plural]" target="C" entry="1"/>
      <element label="L2" kind="terminal" name="și" cut="yes"/>
      <element label="L3" kind="non-terminal" name="s" outcome="KO" reported="OK" message="E1" target="C" entry="2"/>
      <relation label="C" name="and" kind="coordinate"/>
    </alternant>
    <alternant label="A2">
      <element label="L1" kind="action" name="word" features="[number#n: singular, plural]"/>
      <element label="L2" kind="action" name="word" features="(number: plural)" target="D"/>
      <relation label="D" name="attribute" kind="subordinate" target="L1"/>
      <step>
        <term kind="agreement">
          <operand element="L1" features="[number: plural]" role="governor"/>
          <operand element="L2" features="[number: plural]" role="subordinate"/>
        </term>
      </step>
      <step parent="1" branch="true" outcome="OK"/>
      <step parent="1" branch="else" message="E1" outcome="KO"/>
    </alternant>
  </rule>
</syntax>
