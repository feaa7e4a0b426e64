#pragma once

// Forwards to core/search/network.h, for programs that were written against version 0.1.
#include "core/align/search_terms.h"
