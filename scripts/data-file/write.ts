// Writes prebuilds/ucodec.dat, which every addon maps: the prebuilds, and a source build too. npm run build:data
import fs from 'node:fs';
import path from 'node:path';
import { cache, hashOfFolders, prebuilds, unlessDone } from '../prebuild/folders';
import { catalogueSections, readCatalogue } from './catalogue';
import { icuTableItems } from './icu-tables';
import { packList, type Sections } from './list';
import { modelSections } from './model';

const DATA_FILE = path.join(prebuilds, 'ucodec.dat');

/** `kSignature` in data_file.cc. Change both with any change of layout, so that an older addon refuses the file. */
const SIGNATURE = 'ucodec data 1';

const INPUTS = ['scripts/data-file', 'src-native/charsets/generated', 'src-native/detect/model/generated'];

/** The file is a list: its signature, the name of each section, and then each section, which is a list too. */
function pack(sections: Sections): Buffer {
  return packList([SIGNATURE, ...Object.keys(sections), ...Object.values(sections).map(packList)]);
}

/** A source build uses the system's ICU, so ICU's tables are added only once prebuilds have been made here. */
export async function writeDataFile(withIcu = fs.existsSync(path.join(prebuilds, 'licences'))): Promise<void> {
  const stamp = path.join(cache, 'data-file.txt');
  fs.mkdirSync(cache, { recursive: true });
  if (!fs.existsSync(DATA_FILE)) fs.rmSync(stamp, { force: true });
  await unlessDone(stamp, `${hashOfFolders(INPUTS)} ${withIcu}`, () => {
    const catalogue = readCatalogue();
    const sections = { ...catalogueSections(catalogue), ...modelSections() };
    if (withIcu) sections.tables = icuTableItems(catalogue);
    // A running program may have the old file mapped, so it is replaced and not overwritten.
    fs.rmSync(DATA_FILE, { force: true });
    fs.writeFileSync(DATA_FILE, pack(sections));
  });
}

if (require.main === module) void writeDataFile();
