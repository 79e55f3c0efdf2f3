#pragma once

namespace ucodec {

// The prebuilds share one file, which holds the text of every generated/ folder and then ICU's tables. This puts the
// text in place, so it comes before any use of the core, and returns the tables. It throws if the file is missing.
// A source build has all of that built in, and gets null.
const void* provideSharedData();

}  // namespace ucodec
