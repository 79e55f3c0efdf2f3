// An outcome in words. Everything that came from a user's disk passes through `shown`.
import type { FileReport } from '../../files/report';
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

export function encodingOf({ encoding, mixed }: FileReport): string {
  return mixed ? `utf-8 + ${encoding}` : (encoding ?? 'binary');
}

export function troubleLines(outcome: FileReport): string {
  const { line, column, message = '', previews = [], advice } = outcome;
  const width = Math.max(...previews.map(({ encoding }) => encoding.length));
  const shareWidth = previews.some(({ confidence }) => confidence !== undefined) ? 5 : 0;
  const rows = previews.map(({ encoding, confidence, text }) => {
    const share = confidence === undefined ? '' : percent(confidence);
    return `  ${encoding.padEnd(width)}${share.padStart(shareWidth)}  ${text}`;
  });
  return `${nameOf(outcome)}${line ? `:${line}:${column}` : ''}: ${shown(message)}\n${indented([...rows, advice])}`;
}

export function detectionLine(outcome: FileReport): string {
  const { encoding, confidence = 1, language, source, alternatives = [] } = outcome;
  const facts = [
    source === 'bom' && 'BOM',
    (confidence < 1 || source === 'statistics') && percent(confidence),
    language && `language ${language}`,
  ].filter(Boolean);
  const likely = alternatives.filter((other) => other.confidence >= 0.05);
  const others = likely.map((other) => `, or ${other.encoding} (${percent(other.confidence)})`).join('');
  return `${nameOf(outcome)}: ${encoding ?? 'binary'}${facts.length > 0 ? ` (${facts.join(', ')})` : ''}${others}\n`;
}

export function conversionLines(outcome: FileReport, target: string): string {
  const { status, confidence = 1, notes = [] } = outcome;
  const doubt = confidence < 1 ? ` (${percent(confidence)})` : '';
  const change = status === 'converted' ? `${encodingOf(outcome)}${doubt} -> ${target}` : 'left alone';
  return `${nameOf(outcome)}: ${change}\n${indented(notes)}`;
}

export function skipLine(outcome: FileReport): string {
  return `${nameOf(outcome)}: left alone (${outcome.message ?? outcome.status})\n`;
}

/** JSON that is safe on a terminal too: `stringify` leaves the C1 and bidirectional controls as they are. */
export function jsonOf(outcome: FileReport): string {
  return shown(JSON.stringify(outcome));
}
