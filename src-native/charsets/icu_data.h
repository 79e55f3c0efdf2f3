#pragma once

namespace ucodec {

// Gives ICU its tables, on the first call from any thread. Throws if they are missing, and is then tried again.
void provideIcuData();

}  // namespace ucodec
