#pragma once

#include "importers/graalan/source.hpp"

namespace lexkb {

/// After `Agreement`: its rules, as the steps of the alternant.
void parse_agreement(Source& source, NotationReader& trees, Element& alternant);

/// `Message = LABEL` or `Context = (LABEL …)`, which elements and actions share, if one comes next.
bool accept_message_part(Source& source, Element& owner);

/// `OK` or `KO`, as the attribute `outcome`, if one comes next.
bool accept_outcome(Source& source, Element& owner);

}  // namespace lexkb
