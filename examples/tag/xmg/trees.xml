<?xml version="1.0" encoding="UTF-8"?>
<grammar>
  <entry name="clause">
    <family>intransitive</family>
    <tree id="clause">
      <node type="std">
        <narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="subst" name="subject">
          <narg><fs><f name="cat"><sym value="n"/></f><f name="num"><sym varname="@N"/></f></fs></narg>
        </node>
        <node type="anchor">
          <narg><fs><f name="cat"><sym value="v"/></f><f name="num"><sym varname="@N"/></f></fs></narg>
        </node>
      </node>
    </tree>
  </entry>
  <entry name="noun">
    <family>nominal</family>
    <tree id="noun">
      <node type="anchor"><narg><fs><f name="cat"><sym value="n"/></f></fs></narg></node>
    </tree>
  </entry>
</grammar>
