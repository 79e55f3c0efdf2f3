// A report in words. Everything that came from a user's disk passes through `shown`.
import { counted } from '../../base/spelling';
import type { Change, FileReport, Preview } from '../../files';
import { shown } from '../../os/paths';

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
  return counted(count, 'file');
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

export function troubleLines(report: FileReport): string {
  const { line, column, message = '', previews = [], notes = [], advice } = report;
  const place = [line, column].map((number) => (number ? `:${number}` : '')).join('');
  return `${nameOf(report)}${place}: ${shown(message)}\n${indented([...previewRows(previews), ...notes, advice])}`;
}

function neighbourNote({ neighbours }: FileReport): string | undefined {
  return neighbours ? `settled by ${neighbours} ${neighbours === 1 ? 'neighbour' : 'neighbours'}` : undefined;
}

export function detectionLine(report: FileReport): string {
  const { encoding, confidence = 1, language, source, alternatives = [] } = report;
  const facts = [
    source === 'bom' && 'BOM',
    (confidence < 1 || source === 'statistics') && percent(confidence),
    language && `language ${language}`,
    neighbourNote(report),
  ].filter(Boolean);
  const likely = alternatives.filter((other) => other.confidence >= 0.05);
  const others = likely.map((other) => `, or ${other.encoding} (${percent(other.confidence)})`).join('');
  return `${nameOf(report)}: ${encoding ?? 'binary'}${facts.length > 0 ? ` (${facts.join(', ')})` : ''}${others}\n${indented([report.message && report.status === 'detected' ? `But ${report.message}.` : undefined])}`;
}

export function conversionLines(report: FileReport, target: string): string {
  const { status, confidence = 1, notes = [], mentions = [] } = report;
  const facts = [confidence < 1 && percent(confidence), neighbourNote(report)].filter(Boolean);
  const doubt = facts.length > 0 ? ` (${facts.join(', ')})` : '';
  const change = status === 'converted' ? `${encodingOf(report)}${doubt} -> ${target}` : 'left alone';
  const stale = mentions.map(({ line, text }) => `Line ${line} still names the old charset: ${text}`);
  return `${nameOf(report)}: ${change}\n${indented([...notes, ...stale])}`;
}

export function renameLines(report: FileReport): string {
  const { status, newPath, encoding, confidence = 1, notes } = report;
  if (status !== 'renamed') return notes ? `${nameOf(report)}: left alone\n${indented(notes)}` : '';
  const facts = [
    encoding === 'utf-8' ? 'normalized' : encoding,
    confidence < 1 && percent(confidence),
    neighbourNote(report),
  ];
  return `${nameOf(report)} -> ${shown(newPath ?? '')} (${facts.filter(Boolean).join(', ')})\n${indented(notes ?? [])}`;
}

export function repairLines(report: FileReport): string {
  const { repaired = 0, changes = [], doubtful = [], notes = [] } = report;
  if (repaired + doubtful.length + notes.length === 0) return '';
  const rowsOf = ({ line, before, after }: Change): string[] => [`${line}: - ${before}`, `${line}: + ${after}`];
  const left = doubtful.flatMap((change) => [
    `Line ${change.line} was left, since this repair is only ${percent(change.confidence)} sure:`,
    ...rowsOf(change),
  ]);
  const rows = [...changes.flatMap(rowsOf), ...left];
  const lines = `${repaired} garbled ${repaired === 1 ? 'line' : 'lines'}`;
  return `${nameOf(report)}: ${lines}\n${indented([...rows.map((row) => row.replaceAll('\t', ' ')), ...notes])}`;
}

export function skipLines(report: FileReport): string {
  return `${nameOf(report)}: left alone (${shown(report.message ?? report.status)})\n${indented([report.advice])}`;
}

export function undoLines(report: FileReport, isDryRun: boolean): string {
  const { status, newPath = '', notes = [] } = report;
  if (status === 'renamed') return `${nameOf(report)} -> ${shown(newPath)}\n`;
  return status === 'restored' ? `${nameOf(report)}: ${isDryRun ? 'would be ' : ''}restored\n${indented(notes)}` : '';
}

/** JSON that is safe on a terminal too: `stringify` leaves the C1 and bidirectional controls as they are. */
export function jsonOf(report: FileReport): string {
  return shown(JSON.stringify(report));
}
