// `npm run train` writes these numbers, in bits. To add a weight, add its line with any value.

// How much less often a language is found in a charset of each rank than in its usual one.
WEIGHT(kSecondCharset, 1.5)
WEIGHT(kThirdCharset, 2.75)
WEIGHT(kDosCharset, 1.5)
WEIGHT(kMacCharset, 3)
WEIGHT(kRareCharset, 7.25)
WEIGHT(kEbcdicCharset, 4.25)
WEIGHT(kRareEbcdicCharset, 6)
// What is added for a language that the charset can hold, but is not made for.
WEIGHT(kOccasionalUse, 5.25)
// The prior of a language other than English, and what it grows by when half as many projects are translated into it.
WEIGHT(kNotEnglish, 1)
WEIGHT(kPerRarity, 2.25)

// The most that a language pays when the ASCII words look English, and when they look like a third language.
WEIGHT(kAmidEnglish, 0.75)
WEIGHT(kAmidAnother, 19)
WEIGHT(kOtherScriptAmidAnother, 10)
// A lone letter amid ASCII is a word in Italian or French. In Russian it would have company.
WEIGHT(kMostlyLoneLetters, 6)
WEIGHT(kPerLoneLetter, 2.75)
WEIGHT(kMostForLoneLetters, 15)
// A text that has signs and no letter outside ASCII is usual in English, and less so in any other language.
WEIGHT(kOnlySignsInEnglish, -2)
WEIGHT(kOnlySignsElsewhere, 2)
// What a charset of single bytes pays where it reads EBCDIC's padding as @ signs. The sample leaves padding out.
WEIGHT(kAmidEbcdicPadding, 8)

// What a word pays for being foreign to the language around it. English has no accents of its own, and is the
// language of tables of names.
WEIGHT(kAsciiLoanWord, -0.25)
WEIGHT(kLoanWord, 5.5)
WEIGHT(kLoanWordInEnglish, 1.75)
// Only French and Breton have a space before an exclamation mark. Some pages of EBCDIC differ in little else.
WEIGHT(kSpacedExclamation, 3)
WEIGHT(kFrenchExclamation, -6.5)

// `Typography` has the rates of all text, and the sample is chosen for its high bytes. These are added to its costs.
WEIGHT(kNewSign, -2.5)
WEIGHT(kRelatedSign, -3)
WEIGHT(kNewStroke, -5.75)
WEIGHT(kRelatedStroke, -2.75)
WEIGHT(kStrokeAgain, -0.75)
WEIGHT(kRepeatedStroke, -1)
WEIGHT(kJoinedStroke, -0.75)
// The corpus has few drawings, so no stroke costs more than this in a text that has drawn, or a block beside another.
WEIGHT(kAnyStroke, 5.75)
WEIGHT(kAnyBlock, 4)
// The same for a block or a shade between spaces or quotes, as a bullet or a fill character is.
WEIGHT(kLoneBlock, 11)
// An accent in another charset looks like a sign that breaks a word in two.
WEIGHT(kSignInsideWord, 2)
// A sign that the text has used, after two capitals, as where quoted lines start with initials.
WEIGHT(kMarkAfterInitials, 5)
// The corpus is of programs, and has hardly any prices. One currency makes another likelier.
WEIGHT(kCurrency, 8)
WEIGHT(kRelatedCurrency, 6)
// A text that has a left guillemet and no right one.
WEIGHT(kUnpairedGuillemet, 4)
// The corpus is full of variables such as $name. The pages of EBCDIC put their own letters where another has that sign.
WEIGHT(kDollarAtWord, 4)
// A box touches an ASCII letter now and then, and hardly ever one of its own bytes.
WEIGHT(kStrokeAtAsciiLetter, 1)
WEIGHT(kStrokeAtAsciiLetterAgain, 0)
WEIGHT(kStrokeAtHighLetter, 4)
// An ideograph in a language that has none.
WEIGHT(kStrayIdeograph, 17.25)
// Noise is no excuse for a byte that the charset lacks, or has only as a control.
WEIGHT(kFault, 12)
WEIGHT(kControl, 3)

// Art without box characters: to start on a usual, another or a rare ornament, and to go on.
WEIGHT(kUsualOrnament, 9.5)
WEIGHT(kOtherOrnament, 13)
WEIGHT(kRareOrnament, 16)
WEIGHT(kOrnamentInArt, -1.75)
WEIGHT(kOrnamentAgain, -4.25)
WEIGHT(kOrnamentAtLetter, 4)
WEIGHT(kRepeatedOrnament, 2.5)
// Two signs or strokes that take turns.
WEIGHT(kAlternation, 2.75)

// Signs with the ASCII letters that belong to them.
WEIGHT(kTemperatureUnit, 7.5)
WEIGHT(kOtherUnit, 9)
WEIGHT(kPerUnitLetter, 2)
WEIGHT(kEnglishEnding, 12.75)
// What parts the fields of a table: one of the usual signs, or any other character.
WEIGHT(kUsualSeparator, 6)
WEIGHT(kOtherSeparator, 10)

// The first lone letter is odd. After a few, the text is a table of them.
WEIGHT(kFirstLoneLetter, 11)
WEIGHT(kSecondLoneLetter, 4)
WEIGHT(kThirdLoneLetter, 1.5)
WEIGHT(kLaterLoneLetter, 0)
// A table of dead keys has the plain letter just before the accented one.
WEIGHT(kAfterItsBase, -7)
// Which lone letter it is: of a small alphabet, a large one, Vietnamese, or another script. A letter that the language
// lacks costs by its rarity.
WEIGHT(kOwnLetter, 4.75)
WEIGHT(kLetterOfMany, 7.25)
WEIGHT(kVietnameseLetter, 9.5)
WEIGHT(kLetterOfOtherScript, 10)
WEIGHT(kOverRarity, 2.5)
// A list of letters: its start, and each step to the next in Unicode's order, to another accent on the same letter, to
// a letter soon after, or to any.
WEIGHT(kListStart, 14)
WEIGHT(kNextInList, 1.75)
WEIGHT(kSameBaseInList, 2.5)
WEIGHT(kLaterBaseInList, 5.5)
WEIGHT(kAnyInList, 5.75)
WEIGHT(kForeignInList, -1.5)
WEIGHT(kListOfLargeAlphabet, 0.5)
// However long a list is, it is one piece of evidence, worth this much at most.
WEIGHT(kListEvidence, 15)

// Each run of ideographs, and each ideograph that is no known partner of the one before.
WEIGHT(kIdeographRun, -4)
WEIGHT(kUnlistedPair, -1.25)
// An ideograph that repeats. The third time, it looks like a rule.
WEIGHT(kSecondTime, 6)
WEIGHT(kThirdTime, 6)
// The most that an ideograph costs when others have stood alone before it.
WEIGHT(kIdeographInTable, 16)
// A full-width digit or Latin letter after another.
WEIGHT(kWideRun, 4)
// Half-width katakana are rare, but come in runs, and each mark or small kana follows only some others.
WEIGHT(kFirstKanaRun, 6)
WEIGHT(kLaterKanaRun, 3)
WEIGHT(kLoneKana, 7)
WEIGHT(kMisplacedMark, 9)

// The model takes words for independent, so it is too sure. This much cost makes a text 16 times less likely.
WEIGHT(kSoftness, 4.75)
// What that grows by for a sample that is not words, and for a few bytes of a script other than Latin.
WEIGHT(kSoftnessOfTables, 8)
WEIGHT(kSoftnessOfFewBytes, 15)
// The prior of the sample being bytes of no language.
WEIGHT(kNoise, 3)
// Words that cost this much more than so much a letter may be of a language that the model lacks. Most of those are
// written in windows-1252, so that answer needs less to stand.
WEIGHT(kClearMisfit, 11)
WEIGHT(kUnknownLetter, 4.25)
WEIGHT(kUnknownLetterInCommonest, 4.5)
