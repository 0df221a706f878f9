#pragma once

/// Marks what the shared libraries export. Everything else in them is hidden.
#if defined(__GNUC__)
#define LEXKB_API __attribute__((visibility("default")))
#else
#define LEXKB_API
#endif
