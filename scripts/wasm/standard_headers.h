// Precompiled for the core, whose files would otherwise spend most of their compile time on these.
#include "wasm/one_thread.h"
// The headers that most files use.
#include <algorithm>
#include <array>
#include <atomic>
#include <bitset>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>
