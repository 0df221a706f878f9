<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<!DOCTYPE grammar SYSTEM "absent.dtd,xml">
<grammar>
  <entry name="noun_0">
    <family>noun</family>
    <trace><class>noun</class></trace>
    <tree id="noun_0">
      <node type="std">
        <narg><fs>
          <f name="cat"><sym value="np"/></f>
          <f name="bot"><fs coref="@AVM1"/></f>
        </fs></narg>
        <node type="anchor">
          <narg><fs>
            <f name="cat"><sym value="n"/></f>
            <f name="top"><fs coref="@AVM1"><f name="wh"><sym value="-"/></f></fs></f>
          </fs></narg>
        </node>
      </node>
    </tree>
    <interface><fs/></interface>
  </entry>
  <entry name="n0V_1">
    <family>n0V</family>
    <trace><class>n0V</class></trace>
    <frame><fs coref="@Frame1"><ctype><type val="event"/></ctype></fs></frame>
    <tree id="n0V_1">
      <node type="std">
        <narg><fs>
          <f name="cat"><sym value="s"/></f>
          <f name="e"><fs coref="@Frame1"><ctype><type val="event"/></ctype></fs></f>
        </fs></narg>
        <node type="subst">
          <narg><fs>
            <f name="cat"><sym value="np"/></f>
            <f name="agr"><sym varname="@A"/></f>
            <f name="case"><sym value="nom"/></f>
          </fs></narg>
        </node>
        <node type="std">
          <narg><fs>
            <f name="cat"><sym value="vp"/></f>
            <f name="top"><fs><f name="agr"><sym varname="@A"/></f></fs></f>
            <f name="bot"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
          </fs></narg>
          <node type="anchor">
            <narg><fs>
              <f name="cat"><sym value="v"/></f>
              <f name="top"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
            </fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <interface><fs/></interface>
  </entry>
  <entry name="n0Vn1_2">
    <family>n0Vn1</family>
    <trace><class>n0Vn1</class></trace>
    <tree id="n0Vn1_2">
      <node type="std">
        <narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="subst">
          <narg><fs>
            <f name="cat"><sym value="np"/></f>
            <f name="agr"><sym varname="@A"/></f>
            <f name="case"><sym value="nom"/></f>
          </fs></narg>
        </node>
        <node type="std">
          <narg><fs>
            <f name="cat"><sym value="vp"/></f>
            <f name="top"><fs><f name="agr"><sym varname="@A"/></f></fs></f>
            <f name="bot"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
          </fs></narg>
          <node type="anchor">
            <narg><fs>
              <f name="cat"><sym value="v"/></f>
              <f name="top"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
            </fs></narg>
          </node>
          <node type="subst" name="Object">
            <narg><fs><f name="cat"><sym value="np"/></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <interface><fs><f name="mood"><sym value="indicative"/></f></fs></interface>
  </entry>
  <entry name="n0Vn1_3">
    <family>n0Vn1</family>
    <trace><class>n0Vn1</class></trace>
    <tree id="n0Vn1_3">
      <node type="std">
        <narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="nadj">
          <narg><fs><f name="cat"><sym value="np"/></f></fs></narg>
          <node type="lex">
            <narg><fs><f name="phon"><sym value="e"/></f></fs></narg>
          </node>
        </node>
        <node type="std">
          <narg><fs>
            <f name="cat"><sym value="vp"/></f>
            <f name="top"><fs><f name="agr"><fs><f name="num"><sym value="pl"/></f></fs></f></fs></f>
            <f name="bot"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
          </fs></narg>
          <node type="anchor">
            <narg><fs>
              <f name="cat"><sym value="v"/></f>
              <f name="top"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
            </fs></narg>
          </node>
          <node type="subst" name="Object">
            <narg><fs><f name="cat"><sym value="np"/></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <interface><fs><f name="mood"><sym value="imperative"/></f></fs></interface>
  </entry>
  <entry name="n0Vp_4">
    <family>n0Vp</family>
    <trace><class>n0Vp</class></trace>
    <semantics/>
    <tree id="n0Vp_4">
      <node type="std">
        <narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="subst">
          <narg><fs>
            <f name="cat"><sym value="np"/></f>
            <f name="agr"><sym varname="@A"/></f>
            <f name="case"><sym value="nom"/></f>
          </fs></narg>
        </node>
        <node type="std">
          <narg><fs>
            <f name="cat"><sym value="vp"/></f>
            <f name="top"><fs><f name="agr"><sym varname="@A"/></f></fs></f>
            <f name="bot"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
          </fs></narg>
          <node type="anchor">
            <narg><fs>
              <f name="cat"><sym value="v"/></f>
              <f name="top"><fs><f name="agr"><sym varname="@B"/></f></fs></f>
            </fs></narg>
          </node>
          <node type="coanchor" name="Particle">
            <narg><fs><f name="cat"><sym value="p"/></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <interface><fs/></interface>
  </entry>
  <entry name="pp_5">
    <family>pp</family>
    <trace><class>pp</class></trace>
    <tree id="pp_5">
      <node type="std">
        <narg><fs>
          <f name="cat"><vAlt coref="@C"><sym value="np"/><sym value="vp"/></vAlt></f>
          <f name="bot"><fs coref="@AVM1"/></f>
        </fs></narg>
        <node type="foot">
          <narg><fs>
            <f name="cat"><sym varname="@C"/></f>
            <f name="top"><fs coref="@AVM1"/></f>
          </fs></narg>
        </node>
        <node type="anchor">
          <narg><fs><f name="cat"><sym value="p"/></f></fs></narg>
        </node>
        <node type="std">
          <narg><fs><f name="cat"><sym value="np"/></f></fs></narg>
        </node>
      </node>
    </tree>
    <interface><fs/></interface>
  </entry>
</grammar>
