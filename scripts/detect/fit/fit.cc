// Fits the detector's weights to labelled cases, one weight at a time.
//
//   fit fit CASES WEIGHTS      moves each weight while that lowers the loss, and writes the values into WEIGHTS
//   fit ablate CASES WEIGHTS   prints what the loss grows by when each weight is 0, and when it is prohibitive
//   fit score CASES WEIGHTS    prints each miss, and how often each band of confidence is right
//
// It starts from the values in WEIGHTS. A line of CASES has a name, a charset, a weight, and the bytes in hex.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <map>
#include <numeric>
#include <regex>
#include <sstream>
#include <string>
#include <tuple>
#include <vector>

#include "detect/evidence/decoding.h"
#include "detect/model/languages.h"
#include "detect/model/weights.h"
#include "detect/ranking/statistics.h"

namespace ucodec::detect {
namespace {

constexpr double kSure = 0.9;
// A confident wrong answer garbles a file, where an unsure one is refused.
constexpr double kCostOfBeingWrong = 2.5;
// What a right answer loses, in bits, by being too unsure to act on.
constexpr double kCostOfRefusal = 1;
// That loss sets in gradually, from this far above `kSure` to this far below.
constexpr double kRamp = 0.05;
// It keeps a case with a wrong label from outweighing the rest.
constexpr double kLeastProbability = 0.002;
// A weight moves only if the loss falls by so many bits for each bit that it moves, which keeps it from fitting chance.
constexpr double kLeastGain = 14;
constexpr Cost kLongestStep = bits(1.5);
constexpr Cost kSteps[] = {bits(0.25), bits(0.75), kLongestStep};
constexpr Cost kProhibitive = bits(40);

const std::map<std::string, Cost*> kWeights = {
#define WEIGHT(name, value) {#name, &weight::name},
#include "detect/model/weights.inc"
#undef WEIGHT
};

struct Case {
  std::string name, encoding, bytes;
  double weight;
  Evidence evidence = {};
  std::map<std::string, bool> isRightIn = {};

  bool isRight(const std::string& answer) {
    const auto [known, isNew] = isRightIn.try_emplace(answer);
    const auto textIn = [this](const std::string& it) {
      return decodeSample(*charsetNamed(it), bytes, bytes.size()).text;
    };
    if (isNew) known->second = textIn(answer) == textIn(encoding);
    return known->second;
  }

  std::vector<Guess> guesses() const { return byStatistics(evidence, {}).guesses; }

  double loss() {
    const std::vector<Guess> all = guesses();
    double ofRight = kLeastProbability;
    for (const Guess& guess : all) ofRight += isRight(guess.encoding) ? guess.confidence : 0;
    const double ofWrong = isRight(all.front().encoding) ? 0 : all.front().confidence;
    const double refusal =
        kCostOfRefusal * std::clamp((kSure + kRamp - all.front().confidence) / (2 * kRamp), 0.0, 1.0);
    return weight * (refusal - std::log2(ofRight) - kCostOfBeingWrong * std::log2(1 - ofWrong));
  }
};

std::vector<Case> readCases(const char* path) {
  std::vector<Case> cases;
  std::ifstream file(path);
  for (std::string name, encoding, weight, hex; getline(file, name, '\t') && getline(file, encoding, '\t') &&
                                                getline(file, weight, '\t') && getline(file, hex);) {
    if (charsetNamed(encoding) == nullptr) throw std::runtime_error(name + " has the unknown label " + encoding);
    Case& it = cases.emplace_back(Case{name, encoding, {}, std::stod(weight)});
    for (size_t at = 0; at < hex.size(); at += 2)
      it.bytes += static_cast<char>(std::stoi(hex.substr(at, 2), nullptr, 16));
    it.evidence.addBlock(it.bytes);
  }
  return cases;
}

void set(Cost& weight, Cost value) {
  weight = value;
  for (const Language& language : languages()) weigh(const_cast<Language&>(language));
}

double lossOf(const std::vector<Case*>& cases) {
  double loss = 0;
  for (Case* it : cases) loss += it->loss();
  return loss;
}

// The cases in which another text comes near the best one. No small step changes the others.
std::vector<Case*> contested(std::vector<Case>& cases) {
  std::vector<Case*> found;
  for (Case& it : cases) {
    const Guess best = it.guesses().front();
    if (best.confidence < 0.98995 || !it.isRight(best.encoding)) found.push_back(&it);
  }
  return found;
}

std::vector<double> lossesOf(const std::vector<Case*>& cases) {
  std::vector<double> losses;
  for (Case* it : cases) losses.push_back(it->loss());
  return losses;
}

double sumOf(const std::vector<double>& losses) { return std::accumulate(losses.begin(), losses.end(), 0.0); }

// Tries one long step each way on all the cases, and then the shorter steps on those that it changed.
Cost bestValue(Cost& weight, const std::vector<Case*>& cases, const std::vector<double>& losses) {
  const Cost start = weight;
  Cost best = start;
  double bestGain = 0;
  for (const Cost direction : {-1, 1}) {
    set(weight, start + direction * kLongestStep);
    const std::vector<double> far = lossesOf(cases);
    std::vector<Case*> changed;
    double before = 0;
    for (size_t at = 0; at < cases.size(); ++at) {
      if (std::abs(far[at] - losses[at]) < 0.002) continue;
      changed.push_back(cases[at]);
      before += losses[at];
    }
    for (const Cost step : kSteps) {
      set(weight, start + direction * step);
      const double loss = step == kLongestStep ? before + sumOf(far) - sumOf(losses) : lossOf(changed);
      const double gain = before - loss - kLeastGain * std::sqrt(static_cast<double>(step) / kCostPerBit);
      if (gain > bestGain) std::tie(best, bestGain) = std::pair(weight, gain);
      if (loss > before + kLeastGain) break;
    }
    if (best != start) break;
  }
  set(weight, start);
  return best;
}

double inBits(Cost cost) { return static_cast<double>(cost) / kCostPerBit; }

void fit(std::vector<Case>& all) {
  const std::vector<Case*> cases = contested(all);
  std::printf("%zu cases, %zu contested, loss %.0f\n", all.size(), cases.size(), lossOf(cases));
  std::vector<double> losses = lossesOf(cases);
  for (const auto& [name, weight] : kWeights) {
    const Cost start = *weight;
    set(*weight, bestValue(*weight, cases, losses));
    if (*weight == start) continue;
    losses = lossesOf(cases);
    std::printf("%s: %g to %g\n", name.c_str(), inBits(start), inBits(*weight));
    std::fflush(stdout);
  }
  std::printf("loss %.0f\n", lossOf(cases));
}

void ablate(std::vector<Case>& all) {
  const std::vector<Case*> cases = contested(all);
  const double loss = lossOf(cases);
  for (const auto& [name, weight] : kWeights) {
    const Cost start = *weight;
    std::printf("%s", name.c_str());
    for (const Cost value : {0, kProhibitive}) {
      set(*weight, value);
      std::printf("\t%.0f", lossOf(cases) - loss);
    }
    std::printf("\n");
    set(*weight, start);
  }
}

void score(std::vector<Case>& cases) {
  std::map<int, std::pair<int, int>> byTenth;
  for (Case& it : cases) {
    const Guess best = it.guesses().front();
    const bool isRight = it.isRight(best.encoding);
    auto& [count, right] = byTenth[static_cast<int>(best.confidence * 10)];
    ++count;
    right += isRight;
    if (isRight && best.confidence >= kSure) continue;
    std::printf("%s\t%s\t%s\t%s\t%.2f\n", isRight ? "unsure" : "wrong", it.name.c_str(), it.encoding.c_str(),
                best.encoding.c_str(), best.confidence);
  }
  std::printf("loss %.0f\n", lossOf(contested(cases)));
  for (const auto& [tenth, band] : byTenth) std::printf("from 0.%d: %d of %d right\n", tenth, band.second, band.first);
}

// Calls `change` with each weight and its value in the file, and returns the file with the values that it leaves.
template <typename Change>
std::string rewrite(const char* path, Change change) {
  const std::regex entry(R"(WEIGHT\((\w+), (.*)\))");
  std::ifstream file(path);
  std::ostringstream text;
  std::smatch match;
  for (std::string line; getline(file, line); text << '\n') {
    if (!std::regex_match(line, match, entry)) {
      text << line;
      continue;
    }
    Cost& weight = *kWeights.at(match[1]);
    change(weight, bits(std::stod(match[2])));
    text << "WEIGHT(" << match[1] << ", " << inBits(weight) << ')';
  }
  return text.str();
}

}  // namespace
}  // namespace ucodec::detect

int main(int count, char** words) {
  using namespace ucodec::detect;
  const std::map<std::string, void (*)(std::vector<Case>&)> commands = {
      {"fit", fit}, {"ablate", ablate}, {"score", score}};
  if (count != 4 || commands.count(words[1]) == 0) {
    std::fputs("Usage: fit fit|ablate|score CASES WEIGHTS\n", stderr);
    return 2;
  }
  const std::string before = rewrite(words[3], set);
  std::vector<Case> cases = readCases(words[2]);
  commands.at(words[1])(cases);
  const std::string after = rewrite(words[3], [](Cost&, Cost) {});
  if (after != before) std::ofstream(words[3]) << after;
}
