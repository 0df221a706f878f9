lexkb_floor(lexkb_c_api MAY_USE tools)
