// Lays the detector's model out as the C++ uses it, so that nothing is parsed or built when a program starts.
import type { Sections } from '../list';
import { alphabeticSections } from './alphabetic';
import { readModel } from './digits';
import { ideographicItems } from './ideographic';
import { letterItems, readLetters } from './letters';
import { typographyItems } from './typography';

export function modelSections(): Sections {
  const letters = readLetters();
  const rarities = readModel('rarities');
  return {
    rarities: [Uint8Array.from(rarities, ({ runs }) => runs[0].number()), ...rarities.map(({ name }) => name)],
    letters: letterItems(letters),
    typography: typographyItems(),
    ideographs: ideographicItems(),
    ...alphabeticSections(letters),
  };
}
