export const OVERVIEW = `Usage: ucodec COMMAND [OPTION...] [PATH...]

  convert   convert files, folders or standard input; to UTF-8 by default
  detect    show which encoding each file is in
  check     find files that are not valid UTF-8, as a test for CI
  rename    give files and folders names in UTF-8
  repair    repair garbled text, such as cafÃ©
  undo      take back the last convert, repair or rename
  records   print mainframe records as JSON or CSV, by their copybook
  list      list the encodings and their names

Examples:
  ucodec convert -f shift_jis notes.txt      print one file as UTF-8
  ucodec convert --dry-run exports/          preview the conversion of a folder
  ucodec convert --in-place exports/         convert its files to UTF-8

'ucodec COMMAND --help' lists a command's options; --version prints the version.
The exit status is 0 if all went well, 1 if some input was refused or failed,
and 2 for a mistake in the command line.
`;

const SELECTION = `      --include GLOB      take only files that match, such as '*.{csv,txt}'
      --exclude GLOB      skip files and folders that match
      --gitignore         skip what git ignores`;

const REPOSITORY = `      --repository        as --gitignore, and use the encodings that
                          .editorconfig and .gitattributes give`;

const NO_UNDO = `      --no-undo           do not keep the originals for 'ucodec undo'`;

const THREADS = `      --threads N         use at most N threads`;

const NARROWING = `      --candidates LIST   guess only among these, such as cp1250,latin2
      --language TAG      the language of the text, such as pl`;

const NAMING = `      --dialect NAME      whose meaning of an encoding's name to use: default,
                          web, gnu, windows, mysql or icu
      --swap-lf-nl        in EBCDIC, 0x15 is the line feed, as on z/OS UNIX`;

const REPORTING = `      --json              report as JSON
  -q, --quiet             report only what went wrong`;

const CONVERT_HELP = `Usage: ucodec convert [-f NAME] [-t NAME] [-o FILE | --in-place | --out-dir DIR]
                      [OPTION...] [PATH...]
Converts text, and refuses to lose a character unless asked to.
With no PATH it reads standard input.

Encodings:
  -f, --from NAME         the input's encoding (default: detect it)
  -t, --to NAME           the output's encoding (default: utf-8)
${NAMING}

Output (default: standard output):
  -o, --output FILE       write one file, which may be an input
  -i, --in-place          replace each file, in folders too
      --out-dir DIR       build a converted copy of the files and folders
  -n, --dry-run           report, and write nothing
      --backup[=SUFFIX]   with --in-place, keep each original as FILE.bak
${NO_UNDO}
      --keep-date         keep each file's modification time

Choosing files:
${SELECTION}
${REPOSITORY}
      --force             apply -f even to a file that looks binary, seems
                          to be converted already, or would break

Detection:
${NARROWING}
      --min-confidence N  refuse a guess below N, from 0 to 1 (default: 0.9)
      --mixed             accept a file that is only partly UTF-8 or UTF-16

Content:
      --invalid WHAT      for bad bytes: throw (default), replace or skip
      --unmappable WHAT   for characters that the target lacks: throw (default),
                          replace, skip, html or translit
      --add-bom           start with a byte order mark (BOM), as Excel needs
      --strip-bom[=all]   drop a BOM, which a Unicode target otherwise keeps;
                          with =all, also those inside files that were joined
      --eol lf|crlf       change the line ends
      --record-length N   turn records of N bytes into lines; with an EBCDIC
                          target, turn lines into records
      --framing rdw|bdw   the same for variable-length mainframe records
      --keep-declaration  do not update <meta charset>, coding: and the like

Other:
${THREADS}
${REPORTING}

Examples:
  ucodec convert --repository --dry-run .
  ucodec convert -f windows-1252 --add-bom -o excel.csv export.csv
`;

const DETECT_HELP = `Usage: ucodec detect [OPTION...] [PATH...]
Shows the encoding of each file, in folders too, or of standard input.

${NARROWING}
${SELECTION}
${REPOSITORY}
${THREADS}
      --json              report as JSON
`;

const CHECK_HELP = `Usage: ucodec check [-f NAME] [OPTION...] [PATH...]
Prints file:line:column of the first bad byte in each text file, and exits
with 1 if there is one. It never guesses, and it skips binaries.

  -f, --from NAME         the encoding that files must be in (default: utf-8)
      --mojibake          also fail on garbled text, such as cafÃ©
      --declarations      also fail on a file that declares another encoding
${NAMING}
${SELECTION}
${REPOSITORY}
${THREADS}
${REPORTING}
`;

const RENAME_HELP = `Usage: ucodec rename [-f NAME] [OPTION...] PATH...
Gives files and folders names in UTF-8, deepest first. It never overwrites.

  -f, --from NAME         the encoding of the old names (default: detect it)
      --dialect NAME      whose meaning of that name to use
      --normalize nfc|nfd also compose or decompose accents, in every name
  -n, --dry-run           report, and rename nothing
${NO_UNDO}
${NARROWING}
      --min-confidence N  refuse a guess below N, from 0 to 1 (default: 0.9)
${SELECTION}
${REPORTING}
`;

const REPAIR_HELP = `Usage: ucodec repair [-o FILE | -i | --out-dir DIR] [OPTION...] [PATH...]
Repairs text that was once read in the wrong encoding, such as cafÃ©, and leaves
sound text as it is. With no PATH it reads standard input.

Output (default: standard output):
  -o, --output FILE       write one file, which may be an input
  -i, --in-place          replace each file, in folders too
      --out-dir DIR       build a repaired copy of the files and folders
  -n, --dry-run           show each line before and after, and write nothing
      --backup[=SUFFIX]   with --in-place, keep each original as FILE.bak
${NO_UNDO}
      --keep-date         keep each file's modification time

Choosing files:
${SELECTION}
${REPOSITORY}

What to repair:
      --min-confidence N  leave a line, or a file of unsure encoding, if the
                          confidence is below N, from 0 to 1 (default: 0.9)
      --was LIST          the encodings that the text may have been in
      --read-as LIST      the encodings that it may have been read as
      --lost-bytes WHAT   for a character that lost a byte: keep (default), or
                          replace what is left of it by one U+FFFD

Other:
${THREADS}
${REPORTING}

Files are read as by 'ucodec convert', with its -f, --force, --candidates,
--language, --mixed, --invalid, --keep-declaration, --dialect and --swap-lf-nl.
`;

const LIST_HELP = `Usage: ucodec list [OPTION...] [WORD]
Lists the encodings and what each is for, the common ones first. WORD is a part
of a name, a language or a system, such as 1252, polish or 'greek dos'.
Into a pipe it prints every name, sorted, without the descriptions.

      --dialect NAME      whose names to list: default, web, gnu, windows, mysql
                          or icu
      --json              list as JSON
`;

const UNDO_HELP = `Usage: ucodec undo [OPTION...] [RUN]
Takes back the last convert, repair or rename, or the RUN that --list names.
A file that was edited since is left as it is, and reported.

      --list              list the runs that can be taken back, the latest first
  -n, --dry-run           report, and change nothing
${REPORTING}

Originals are kept for 30 days, and up to 1 GiB. These variables change that:
  UCODEC_UNDO_DAYS        how many days to keep them
  UCODEC_UNDO_SIZE        how much to keep, such as 500M or 10G
  UCODEC_STATE_DIR        where to keep them
`;

export const HELP = {
  convert: CONVERT_HELP,
  detect: DETECT_HELP,
  check: CHECK_HELP,
  rename: RENAME_HELP,
  repair: REPAIR_HELP,
  undo: UNDO_HELP,
  list: LIST_HELP,
};
