#include "kb/text/language.hpp"

#include <algorithm>

#include "kb/text/strings.hpp"

namespace lexkb {
namespace {

// ISO 639-1 and the bibliographic codes of ISO 639-2, each with its terminological code.
constexpr std::string_view kOtherSpellings =
    " aa=aar ab=abk ae=ave af=afr ak=aka alb=sqi am=amh an=arg ar=ara arm=hye as=asm av=ava"
    " ay=aym az=aze ba=bak baq=eus be=bel bg=bul bh=bih bi=bis bm=bam bn=ben bo=bod br=bre bs=bos"
    " bur=mya ca=cat ce=che ch=cha chi=zho co=cos cr=cre cs=ces cu=chu cv=chv cy=cym cze=ces"
    " da=dan de=deu dut=nld dv=div dz=dzo ee=ewe el=ell en=eng eo=epo es=spa et=est eu=eus fa=fas"
    " ff=ful fi=fin fj=fij fo=fao fr=fra fre=fra fy=fry ga=gle gd=gla geo=kat ger=deu gl=glg"
    " gn=grn gre=ell gu=guj gv=glv ha=hau he=heb hi=hin ho=hmo hr=hrv ht=hat hu=hun hy=hye hz=her"
    " ia=ina ice=isl id=ind ie=ile ig=ibo ii=iii ik=ipk io=ido is=isl it=ita iu=iku iw=heb ja=jpn"
    " jv=jav ka=kat kg=kon ki=kik kj=kua kk=kaz kl=kal km=khm kn=kan ko=kor kr=kau ks=kas ku=kur"
    " kv=kom kw=cor ky=kir la=lat lb=ltz lg=lug li=lim ln=lin lo=lao lt=lit lu=lub lv=lav mac=mkd"
    " mao=mri may=msa mg=mlg mh=mah mi=mri mk=mkd ml=mal mn=mon mo=ron mol=ron mr=mar ms=msa"
    " mt=mlt my=mya na=nau nb=nob nd=nde ne=nep ng=ndo nl=nld nn=nno no=nor nr=nbl nv=nav ny=nya"
    " oc=oci oj=oji om=orm or=ori os=oss pa=pan per=fas pi=pli pl=pol ps=pus pt=por qu=que rm=roh"
    " rn=run ro=ron ru=rus rum=ron rw=kin sa=san sc=srd sd=snd se=sme sg=sag si=sin sk=slk sl=slv"
    " slo=slk sm=smo sn=sna so=som sq=sqi sr=srp ss=ssw st=sot su=sun sv=swe sw=swa ta=tam te=tel"
    " tg=tgk th=tha ti=tir tib=bod tk=tuk tl=tgl tn=tsn to=ton tr=tur ts=tso tt=tat tw=twi ty=tah"
    " ug=uig uk=ukr ur=urd uz=uzb ve=ven vi=vie vo=vol wa=wln wel=cym wo=wol xh=xho yi=yid yo=yor"
    " za=zha zh=zho zu=zul";

bool is_code_character(char c) {
  return (c >= 'a' && c <= 'z') || is_digit(c) || c == '-' || c == '_';
}

}  // namespace

std::string canonical_language(std::string_view code) {
  const std::string lower = ascii_lower(trim(code));
  std::string language = lower.substr(0, lower.find_first_of("-_"));
  if (language.size() < 2 || !std::ranges::all_of(lower, is_code_character)) {
    fail(quote(code), " is not a language code; give one such as ron or ro");
  }
  const std::string key = concat(' ', language, '=');
  const std::size_t at = kOtherSpellings.find(key);
  if (at == std::string_view::npos) return language;
  return std::string(kOtherSpellings.substr(at + key.size(), 3));
}

std::vector<std::u32string> customary_equivalents(std::string_view language) {
  if (language == "ron") return {U"șş", U"țţ", U"ȘŞ", U"ȚŢ"};
  return {};
}

}  // namespace lexkb
