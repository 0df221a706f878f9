lexkb_floor(lexkb_query MAY_USE kb query)
