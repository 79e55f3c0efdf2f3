#pragma once

#include "detect/evidence/evidence.h"
#include "detect/hypotheses/hypothesis.h"
#include "detect/sample/sample.h"
#include "detect/scoring/fit.h"

// The reasons to trust the best hypothesis less than its lead over the others would say.
namespace ucodec::detect {

// How many bits of cost make a hypothesis half as likely.
double temperatureOf(const Hypothesis& best, const Fit& fit, const Sample& sample);

// Whether the words fit even the best language so badly that they may be of one that the model lacks.
bool mayBeUnknownLanguage(const Fit& fit, bool isCommonest);

// Whether the charset reads a printable byte of the input as another character than ASCII does.
bool changesAscii(const Charset& charset, const Evidence& evidence);

}  // namespace ucodec::detect
