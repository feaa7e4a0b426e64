#pragma once

// Forwards to core/search/score_events.h, for programs that were written against version 0.1.
#include "core/align/search_terms.h"
