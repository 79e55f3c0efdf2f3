// An outcome in words. Everything that came from a user's disk passes through `shown`.
import type { FileReport } from '../../files/report';
import type { Preview } from '../../files/refusal';
import { shown } from '../../files/paths';

function nameOf({ path }: FileReport): string {
  return path === '-' ? '(standard input)' : shown(path);
}

/** Rounded down, so that only a certainty shows as 100%. */
function percent(confidence: number): string {
  return `${Math.floor(confidence * 100 + 1e-9)}%`;
}

function indented(lines: (string | undefined)[]): string {
  return lines.map((line) => (line === undefined ? '' : `  ${shown(line)}\n`)).join('');
}

export function encodingOf({ encoding, mixedWith = [] }: FileReport): string {
  return [...mixedWith, encoding ?? 'binary'].join(' + ');
}

export function files(count: number): string {
  return `${count} ${count === 1 ? 'file' : 'files'}`;
}

/** Each reading of one line stands below the other, so that the eye finds the difference. */
function previewRows(previews: Preview[]): string[] {
  const width = Math.max(...previews.map(({ encoding }) => encoding.length));
  const shareWidth = previews.some(({ confidence }) => confidence !== undefined) ? 5 : 0;
  const linesOf = (preview: Preview): { line?: number; text: string }[] => [preview, ...(preview.more ?? [])];
  const lines = previews.length > 0 ? linesOf(previews[0]) : [];
  return lines.flatMap(({ line }, at) => {
    const rows = previews.map((preview) => {
      const share = preview.confidence === undefined || at > 0 ? '' : percent(preview.confidence);
      return `  ${preview.encoding.padEnd(width)}${share.padStart(shareWidth)}  ${linesOf(preview).at(at)?.text ?? ''}`;
    });
    return line === undefined || (line === 1 && lines.length === 1) ? rows : [`line ${line}:`, ...rows];
  });
}

export function troubleLines(outcome: FileReport): string {
  const { line, column, message = '', previews = [], advice } = outcome;
  const place = line ? `:${line}:${column}` : '';
  return `${nameOf(outcome)}${place}: ${shown(message)}\n${indented([...previewRows(previews), advice])}`;
}

function neighbourNote({ neighbours }: FileReport): string | undefined {
  return neighbours ? `settled by ${neighbours} ${neighbours === 1 ? 'neighbour' : 'neighbours'}` : undefined;
}

export function detectionLine(outcome: FileReport): string {
  const { encoding, confidence = 1, language, source, alternatives = [] } = outcome;
  const facts = [
    source === 'bom' && 'BOM',
    (confidence < 1 || source === 'statistics') && percent(confidence),
    language && `language ${language}`,
    neighbourNote(outcome),
  ].filter(Boolean);
  const likely = alternatives.filter((other) => other.confidence >= 0.05);
  const others = likely.map((other) => `, or ${other.encoding} (${percent(other.confidence)})`).join('');
  return `${nameOf(outcome)}: ${encoding ?? 'binary'}${facts.length > 0 ? ` (${facts.join(', ')})` : ''}${others}\n`;
}

export function conversionLines(outcome: FileReport, target: string): string {
  const { status, confidence = 1, notes = [] } = outcome;
  const facts = [confidence < 1 && percent(confidence), neighbourNote(outcome)].filter(Boolean);
  const doubt = facts.length > 0 ? ` (${facts.join(', ')})` : '';
  const change = status === 'converted' ? `${encodingOf(outcome)}${doubt} -> ${target}` : 'left alone';
  return `${nameOf(outcome)}: ${change}\n${indented(notes)}`;
}

export function renameLines(outcome: FileReport): string {
  const { status, newPath, encoding, confidence = 1, notes } = outcome;
  if (status !== 'renamed') return notes ? `${nameOf(outcome)}: left alone\n${indented(notes)}` : '';
  const facts = [
    encoding === 'utf-8' ? 'normalized' : encoding,
    confidence < 1 && percent(confidence),
    neighbourNote(outcome),
  ];
  return `${nameOf(outcome)} -> ${shown(newPath ?? '')} (${facts.filter(Boolean).join(', ')})\n${indented(notes ?? [])}`;
}

export function repairLines(outcome: FileReport): string {
  const { repaired = 0, changes = [], notes = [] } = outcome;
  if (repaired === 0 && notes.length === 0) return '';
  const rows = changes.flatMap(({ line, before, after }) => [`${line}: - ${before}`, `${line}: + ${after}`]);
  const lines = `${repaired} garbled ${repaired === 1 ? 'line' : 'lines'}`;
  return `${nameOf(outcome)}: ${lines}\n${indented([...rows.map((row) => row.replaceAll('\t', ' ')), ...notes])}`;
}

export function skipLine(outcome: FileReport): string {
  return `${nameOf(outcome)}: left alone (${outcome.message ?? outcome.status})\n`;
}

/** JSON that is safe on a terminal too: `stringify` leaves the C1 and bidirectional controls as they are. */
export function jsonOf(outcome: FileReport): string {
  return shown(JSON.stringify(outcome));
}
