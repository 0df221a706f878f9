<?xml version="1.0" encoding="UTF-8"?>
<structures sourceLanguage="ron">
  <type name="sign"/>
  <type name="nominal">
    <supertype name="sign"/>
  </type>
  <type name="verbal">
    <supertype name="sign"/>
  </type>
  <type name="gerund">
    <supertype name="nominal"/>
    <supertype name="verbal"/>
  </type>
  <structure name="third">
    <constraint path="&lt;&gt;" value="sign[]"/>
    <constraint path="agr.per" value="3"/>
  </structure>
  <structure name="finite">
    <constraint path="&lt;&gt;" value="@third"/>
    <constraint path="&lt;&gt;" value="verbal[]"/>
    <constraint path="subj.agr" same_as="agr"/>
  </structure>
</structures>
