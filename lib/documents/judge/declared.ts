// What an input's own declaration means for converting it.
import { DeclarationEditor, DeclarationError } from '../../declarations/editor';
import { agreesWith, type FileDeclaration } from '../../detect/declared-charset';
import { charsetOf, keepsAscii, type Settings } from '../options/settings';
import type { Facts } from './facts';
import type { Origin } from './origin';

/** A dump has to be read with its database's table, which may differ from the usual one of the same name. */
export function readAsDeclared(origin: Origin, declaration: FileDeclaration | undefined, settings: Settings): Origin {
  if (!declaration || settings.dialect !== 'default' || origin.wide) return origin;
  const { name, dialect } = declaration;
  const charset = charsetOf(origin.encoding, settings);
  const isOtherTable = !charset.isUnicode && charsetOf({ name, dialect }, settings).index !== charset.index;
  const isDeclared = isOtherTable && agreesWith(declaration, charset, origin.confidence !== undefined);
  return isDeclared ? { ...origin, encoding: { name, dialect }, label: charset.name } : origin;
}

/** Whether a text that needs no conversion still has to declare the target, as an ASCII template that names -f does. */
export function needsRedeclaring(facts: Facts): boolean {
  const { survey, settings, from, target } = facts;
  if (settings.keepsDeclaration || facts.purpose !== 'replace' || !keepsAscii(facts.charset(target))) return false;
  if (!settings.redeclares && !(from && survey.evidence.isAscii)) return false;
  const { declaration } = facts;
  if (!declaration || !(settings.redeclares || (from && agreesWith(declaration, facts.charset(from), false)))) {
    return false;
  }
  const { to, dialect, swapLfNl } = settings;
  const editor = new DeclarationEditor(to, { dialect, swapLfNl, fileName: survey.fileName });
  try {
    editor.pass(survey.head, facts.isWhole);
  } catch (error) {
    // It works as it is, and the report will mention the name.
    if (error instanceof DeclarationError) return false;
    throw error;
  }
  return editor.note !== undefined;
}
