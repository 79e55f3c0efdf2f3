#pragma once

namespace ucodec::test {

// Runs every kernel with its input and output against unmapped pages, and checks that the vector sets take plain text.
void checkKernelsAtPageEdges();

}  // namespace ucodec::test
