// The pinned ICU release, and the part of it that opens and runs converters.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { downloadSource } = require('./apt');
const { cachedFolder } = require('./folders');

// ICU's own icu4c-72_1-src.tgz, which Debian 12 carries unchanged.
const VERSION = '72.1';
const ARCHIVE = `icu_${VERSION}.orig.tar.gz`;
const SHA256 = 'a2d2d38217092a7ed56635e34467f92f976b370e20182ad325edea6681a71d68';
const DATA_FILE = 'icudt72l.dat';

// Without those that find and map ICU's data, which src-native/charsets/icu_data.cc stands in for.
const COMMON_FILES = `
  ucnv ucnv2022 ucnv_bld ucnv_cb ucnv_cnv ucnv_ct ucnv_err ucnv_ext ucnv_io ucnv_lmb ucnv_u16 ucnv_u32 ucnv_u7 ucnv_u8
  ucnvbocu ucnvhz ucnvisci ucnvlat1 ucnvmbcs ucnvscsu
  udataswp
  charstr cmemory cstring putil stringpiece uarrsort ucln_cmn uenum uhash uinvchar umath umutex uobject ustr_cnv ustrfmt
  ustring ustrtrns utf_impl utrace utypes`;

function fetchArchive(folder) {
  if (process.env.ICU_ARCHIVE) return path.resolve(process.env.ICU_ARCHIVE);
  console.error(`fetching ICU ${VERSION}`);
  const archive = path.join(folder, ARCHIVE);
  if (fs.existsSync('/etc/apt')) downloadSource(folder, 'icu');
  if (fs.existsSync(archive)) return archive;
  throw new Error(
    `apt has no ICU ${VERSION} here. Use Debian 12, or set ICU_ARCHIVE to that release's source archive.`,
  );
}

function unpack(folder) {
  const archive = fetchArchive(folder);
  const found = createHash('sha256').update(fs.readFileSync(archive)).digest('hex');
  if (found !== SHA256) throw new Error(`${archive} has the SHA-256 ${found}, not ${SHA256}`);
  const members = ['LICENSE', 'source/common', `source/data/in/${DATA_FILE}`];
  execFileSync('tar', ['-xzf', archive, '--no-same-owner', '-C', folder, ...members.map((name) => `icu/${name}`)]);
}

function icuSource() {
  const folder = path.join(cachedFolder(`prebuild/icu-${VERSION}`, unpack), 'icu');
  const include = path.join(folder, 'source/common');
  const common = COMMON_FILES.match(/\w+/g).map((name) => path.join(include, `${name}.cpp`));
  return {
    include,
    sources: common,
    data: path.join(folder, 'source/data/in', DATA_FILE),
    licence: path.join(folder, 'LICENSE'),
  };
}

module.exports = { icuSource };
