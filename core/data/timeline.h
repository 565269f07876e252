#pragma once

// Programs written for release 0.1 find Timeline here.
#include "core/model/timeline.h"
