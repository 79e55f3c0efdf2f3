// The decoding kernels for charsets with pairs. A scanner says where the characters of a register start, and one loop
// writes their codes without gaps and then turns each code into its unit.
#pragma once

// The first, third, fifth... bit of each run of bits. Adding a run's lowest bit clears the run, which tells the runs
// that start at an even lane from the others.
//
//   candidates  0111 0011 1100
//   result      0101 0001 0100
inline Bits everyOther(Bits candidates) {
  constexpr Bits kEven = 0x5555555555555555;
  const Bits runStarts = candidates & ~(candidates << 1);
  const Bits oddRuns = candidates & (candidates + (runStarts & kEven));
  return candidates & (oddRuns ^ kEven);
}

// The lanes in which a state is on, when each bit of `toggles` flips it from its own lane onwards.
inline Bits toggledBy(Bits toggles, bool startsOn) {
  for (size_t distance = 1; distance < kLanes; distance *= 2) toggles ^= toggles << distance;
  return (toggles ^ (startsOn ? kAllLanes : 0)) & kAllLanes;
}

struct Scan {
  enum { Ascii, Codes, Unusual } kind;
  Bits starts = 0;
  Bits leads = 0;
};

// Each scanner keeps in `taken` the lanes of the next register that belong to the last character or escape so far.
// With `isIso2022`, a single byte is its own unit, and a pair is looked up in EUC form.
struct DoubleScanner {
  static constexpr bool isIso2022 = false;
  PairToUnit map;
  Bits taken = 0;

  Scan scan(const uint8_t* in) {
    const Lanes bytes = load(in);
    if (!(topBits(bytes | isOdd(bytes, map.odd)) | taken)) return {Scan::Ascii};
    const Lanes isSingle = reinterpret_cast<Lanes>((bytes >= map.firstSingle) & (bytes <= map.lastSingle));
    const Bits leads = everyOther(topBits(bytes & ~isSingle) & ~taken);
    const Bits starts = ~(leads << 1 | taken) & kAllLanes;
    taken = leads >> (kLanes - 1);
    return {Scan::Codes, starts, leads};
  }
};

struct JisScanner {
  static constexpr bool isIso2022 = true;
  bool inKanji;
  // The lane of the next register that follows an escape, if one does.
  Bits afterEscape;
  Bits taken = 0;

  Scan scan(const uint8_t* in) {
    const Lanes bytes = load(in), next = load(in + 1);
    if (topBits(bytes | next) | shiftBits(bytes)) return {Scan::Unusual};
    const Bits escapes = equalBits(bytes, 0x1B);
    if (!(escapes | afterEscape) && !inKanji) return {Scan::Ascii};
    // Each escape has to be the one that leaves the current set, and to have text before it.
    const Bits kanji = toggledBy(escapes, inKanji);
    const Bits expected = ((equalBits(next, '$') & kanji) | (equalBits(next, '(') & ~kanji)) &
                          equalBits(load(in + 2), 'B') & ~(escapes << 3 | afterEscape);
    const Bits text = ~(escapes | escapes << 1 | escapes << 2 | taken) & kAllLanes;
    const Bits leads = everyOther(kanji & text);
    if (escapes & (~expected | leads << 1 | taken)) return {Scan::Unusual};
    inKanji = kanji >> (kLanes - 1);
    afterEscape = escapes >> (kLanes - 3);
    taken = (leads | escapes) >> (kLanes - 1) | escapes >> (kLanes - 2);
    return {Scan::Codes, text & ~(leads << 1), leads};
  }
};

template <bool IsIso2022>
struct ShiftedScanner {
  static constexpr bool isIso2022 = IsIso2022;
  bool inPairs;
  Bits taken = 0;

  Scan scan(const uint8_t* in) {
    const Lanes bytes = load(in);
    const Bits shifts = shiftBits(bytes);
    if (isIso2022) {
      if (topBits(bytes | load(in + 1)) | equalBits(bytes, 0x1B)) return {Scan::Unusual};
      if (!shifts && !inPairs) return {Scan::Ascii};
    }
    const Bits shifted = toggledBy(shifts, inPairs);
    const Bits leads = everyOther(shifted & ~shifts & ~taken), trails = leads << 1 | taken;
    // Each shift has to be the one that leaves the current state, between two characters.
    if (shifts & ((equalBits(bytes, 0x0E) ^ shifted) | trails)) return {Scan::Unusual};
    // A pair that starts with zero would have the code of a single byte.
    if (leads & equalBits(bytes, 0)) return {Scan::Unusual};
    inPairs = shifted >> (kLanes - 1);
    taken = leads >> (kLanes - 1);
    return {Scan::Codes, ~(shifts | trails) & kAllLanes, leads};
  }
};

// Turns codes into units where they stand, and says whether the table had them all. A gather is no faster.
template <bool IsIso2022>
inline bool lookUpCodes(char16_t* codes, char16_t* end, const char16_t* units) {
  using Group = uint16_t __attribute__((vector_size(16)));
  constexpr size_t kGroup = sizeof(Group) / sizeof(char16_t);
  std::memset(end, 0, sizeof(Group));
  Group missing = {};
  for (; codes < end; codes += kGroup) {
    Group found = {units[codes[0]], units[codes[1]], units[codes[2]], units[codes[3]],
                   units[codes[4]], units[codes[5]], units[codes[6]], units[codes[7]]};
    if (IsIso2022) {
      Group own;
      std::memcpy(&own, codes, sizeof own);
      found = own < 0x80 ? own : found;
    }
    missing |= reinterpret_cast<Group>(found == uint16_t{kNoUnit});
    std::memcpy(codes, &found, sizeof found);
  }
  uint64_t halves[2];
  std::memcpy(halves, &missing, sizeof halves);
  return !(halves[0] | halves[1]);
}

template <typename Scanner>
struct Progress {
  const uint8_t* in;
  char16_t* out;
  Scanner scanner;
};

// Takes the registers that start before `end`, and says whether they were all plain and valid. If not, `done` is left
// at the last point that is known to be.
template <typename Scanner>
inline bool decodeBatch(Progress<Scanner>& done, const uint8_t* end, const char16_t* units) {
  constexpr uint8_t kPairBits = Scanner::isIso2022 ? 0x80 : 0;
  auto [in, out, scanner] = done;
  for (; in < end; in += kLanes) {
    const Scan scan = scanner.scan(in);
    if (scan.kind == Scan::Unusual) return false;
    const Lanes bytes = load(in);
    if (scan.kind == Scan::Ascii) {
      if (done.out < out && !lookUpCodes<Scanner::isIso2022>(done.out, out, units)) return false;
      storeUnits(bytes, Lanes{}, out);
      out += kLanes;
      done = {in + kLanes, out, scanner};
      continue;
    }
    const Lanes isLead = spread(scan.leads);
    const Lanes low = ((load(in + 1) | kPairBits) & isLead) | (bytes & ~isLead);
    storeChosenUnits(low, (bytes | kPairBits) & isLead, scan.starts, out);
    out += countOf(scan.starts);
  }
  if (!lookUpCodes<Scanner::isIso2022>(done.out, out, units)) return false;
  done = {in, out, scanner};
  return true;
}

// Batches grow until one fails, and then shrink to find its last good register.
template <typename Scanner>
inline Run decodePairs(const uint8_t* in, size_t size, char16_t* out, const char16_t* units, Scanner& scanner) {
  if (size < kLanes + 2) return {};
  const uint8_t* const end = in + size - kLanes - 1;
  Progress<Scanner> done = {in, out, scanner};
  bool hasFailed = false;
  for (size_t batch = kLanes; batch >= kLanes && done.in < end;) {
    if (!decodeBatch(done, done.in + std::min(batch, static_cast<size_t>(end - done.in)), units)) {
      hasFailed = true;
      batch /= 4;
    } else if (!hasFailed && batch < 64 * kLanes) {
      batch *= 4;
    }
  }
  scanner = done.scanner;
  return {static_cast<size_t>(done.in - in) + countOf(scanner.taken), static_cast<size_t>(done.out - out)};
}

inline Run decodeDouble(const uint8_t* in, size_t size, char16_t* out, const PairToUnit& map) {
  DoubleScanner scanner = {map};
  return decodePairs(in, size, out, map.units, scanner);
}

inline Run decodeJis(const uint8_t* in, size_t size, char16_t* out, const char16_t* units, JisShift& shift) {
  JisScanner scanner = {shift.inKanji, shift.afterEscape};
  const Run run = decodePairs(in, size, out, units, scanner);
  shift = {scanner.inKanji, scanner.afterEscape != 0};
  return run;
}

template <bool IsIso2022>
inline Run decodeShiftedAs(const uint8_t* in, size_t size, char16_t* out, const char16_t* units, bool& inPairs) {
  ShiftedScanner<IsIso2022> scanner = {inPairs};
  const Run run = decodePairs(in, size, out, units, scanner);
  inPairs = scanner.inPairs;
  return run;
}

inline Run decodeShifted(const uint8_t* in, size_t size, char16_t* out, ShiftedToUnit map, bool& inPairs) {
  return (map.isIso2022 ? decodeShiftedAs<true> : decodeShiftedAs<false>)(in, size, out, map.units, inPairs);
}
