// Makes the detector's model from the corpus of corpus/manifest.tsv. Needs Debian 12's apt-get, dpkg-deb and tar.
//
//   npm run train [-- STEP...]
//
// The steps are those of STEPS. By default the counting steps run, which always give the same bytes. `weights` goes on
// from the committed weights, so it is run by name, after a change to the rules or the corpus.
import { documentsOf } from './corpus/documents';
import { packagesOf } from './corpus/manifest';
import { Messages } from './corpus/messages';
import { filesOf } from './corpus/packages';
import { trainIdeographic } from './count/ideographic';
import { describeRarities, fontNames, ideographicLines } from './count/sources';
import { countTypography, passagesOf, proseBeside } from './count/typography';
import { countAlphabets } from './count/words';
import { fitWeights } from './fit/fit';
import { type ModelRecord, writeRecords } from './generated';
import { ALPHABETIC, IDEOGRAPHIC } from './languages';

const messagePackages = packagesOf('training', 'messages');

const STEPS: Record<string, () => void> = {
  alphabets() {
    const { letters, alphabetic } = countAlphabets(new Messages(messagePackages));
    writeRecords('letters.txt', letters as ModelRecord[]);
    writeRecords('alphabetic.txt', alphabetic as ModelRecord[]);
  },

  ideographs() {
    const translations = messagePackages.map((source) => new Messages([source]));
    const inFiles = ideographicLines(documentsOf('training'));
    const lists = packagesOf('training', 'fonts').flatMap(filesOf);
    const fonts = fontNames(lists.map(({ bytes }) => bytes.toString()).join('\n'));
    const models = IDEOGRAPHIC.map((language) => {
      const sources = [...translations.map((it) => it.lines(language.locales)), ...(inFiles.get(language.tag) ?? [])];
      const [gaps, costs, pairs] = trainIdeographic(sources, fonts.get(language.tag) ?? [], language);
      return { tag: language.tag, characters: [gaps, costs], pairs: [pairs, ''] };
    });
    writeRecords(
      'ideographic.txt',
      models.map(({ tag, characters }) => [tag, characters]),
    );
    writeRecords(
      'pairs.txt',
      models.map(({ tag, pairs }) => [tag, pairs]),
    );
  },

  typography() {
    const inFiles = passagesOf(documentsOf('training'));
    const messages = new Messages(messagePackages);
    const prose = proseBeside(
      inFiles,
      [...ALPHABETIC, ...IDEOGRAPHIC].map(({ locales }) => messages.lines(locales)),
    );
    writeRecords('typography.txt', [['typography', countTypography([...inFiles, ...prose])]]);
  },

  languages() {
    // LibreOffice is in the corpus for a few languages only, so it says nothing of how usual they are.
    const packages = packagesOf('training', 'messages', 'source', 'binary').filter(
      ({ name }) => !/^libreoffice/.test(name),
    );
    const files = packages.flatMap((source) =>
      filesOf(source).map(({ path, bytes }) => ({ path, size: bytes.length })),
    );
    writeRecords('rarities.txt', describeRarities(files));
  },

  weights: fitWeights,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) throw new Error(`There is no step "${unknown}". The steps are ${Object.keys(STEPS).join(', ')}.`);
for (const name of asked.length > 0 ? asked : Object.keys(STEPS).filter((step) => step !== 'weights')) {
  console.log(`Training: ${name}`);
  STEPS[name]();
}
