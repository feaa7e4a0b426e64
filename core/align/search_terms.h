#pragma once

#include "core/search/leaps.h"
#include "core/search/network.h"

/// The aligners use the names of core/search as their own.
namespace colla::align {
using namespace search;
}
