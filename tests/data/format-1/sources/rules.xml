<?xml version="1.0" encoding="UTF-8"?>
<inflectionRules source_language="RUM">
  <rule>
    <inflection><attribute>class</attribute><value>adverb</value></inflection>
  </rule>
</inflectionRules>
