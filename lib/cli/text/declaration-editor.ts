import { Buffer } from 'node:buffer';
import { defaultNames, namesOf, webNames, type Charset } from '../../charsets/names';
import { Channel } from '../../codec/channel';
import { findDeclaration, HEAD_LENGTH, type Declaration } from '../../declarations/declaration';
import { named, readerOf, writerOf, type Plan } from './plan';

// No charset needs more than four bytes for each of HEAD_LENGTH characters of markup.
const HEAD_BYTES = 4 * HEAD_LENGTH;
// An open tag, or an unfinished line that may be a comment or a CSS rule.
const MAY_GO_ON = /<[^<>]*$|(?:^|[\r\n])[ \t\f]*[#;%@/-][^\r\n]*$/;
const NOT_CHARSETS = ['base64', 'hex'];

/** XHTML may name its charset both in the XML declaration and in a meta tag. */
function* declarationsIn(head: string): Generator<Declaration, void> {
  const isMarkup = /^\s*</.test(head);
  for (let found = findDeclaration(head); found;) {
    yield found;
    found = isMarkup ? findDeclaration('x'.repeat(found.end) + head.slice(found.end)) : undefined;
  }
}

/** The target's name as browsers and parsers know it, if they do. */
function labelOf(target: Charset, plan: Plan): string {
  if (target.engine === 'utf-16') return 'utf-16';
  const label = [target.name, plan.to].find((name) => webNames.find(name));
  if (label) return label.toLowerCase();
  const groups = namesOf(plan.dialect).groups();
  return groups.find(([name]) => name === target.name)?.find((name) => webNames.find(name)) ?? target.name;
}

/** Makes the start of a converted text, without its BOM, declare the charset that it is now in. */
export class DeclarationEditor {
  /** What was done about a declaration, if there was one to update. */
  note: string | undefined;

  readonly #plan: Plan;
  #head: Buffer | undefined = Buffer.alloc(0);
  #released = 0;
  #scanned = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Holds output back only while it may end inside a declaration, so that a slow pipe keeps flowing. */
  pass(output: Buffer, last: boolean): Buffer {
    if (!this.#head || (output.length === 0 && this.#released === this.#head.length)) return output;
    const head = Buffer.concat([this.#head, output]);
    const decoder = new Channel(readerOf(named(this.#plan.to, this.#plan), this.#plan, 'replace'), undefined);
    const text = decoder.decode(head.subarray(0, HEAD_BYTES), false);
    const isFull = text.length > HEAD_LENGTH || head.length >= HEAD_BYTES;
    this.#head = last || isFull ? undefined : head;
    if (this.#head && MAY_GO_ON.test(text)) return Buffer.alloc(0);

    const parts: Buffer[] = [];
    for (const declaration of declarationsIn(text.slice(0, HEAD_LENGTH))) {
      const isNew = declaration.start >= this.#scanned && declaration.end < HEAD_LENGTH;
      if (isNew) parts.push(...this.#edit(head, text, declaration));
    }
    const rest = head.subarray(this.#released);
    [this.#released, this.#scanned] = [head.length, text.length];
    return parts.length > 0 ? Buffer.concat([...parts, rest]) : rest;
  }

  /** Releases the bytes as far as the end of the name, with the new name in its place. */
  #edit(head: Buffer, text: string, { name, start }: Declaration): Buffer[] {
    const writing = writerOf({ ...this.#plan, unmappable: 'replace' });
    const declared = defaultNames.find(name);
    const label = labelOf(writing.charset, this.#plan);
    if (!declared || NOT_CHARSETS.includes(declared.engine) || declared.index === defaultNames.find(label)?.index)
      return [];

    const encoder = new Channel(undefined, writing);
    const at = encoder.encode(text.slice(0, start), false).length;
    const old = encoder.encode(name, false);
    if (at < this.#released || !old.equals(head.subarray(at, at + old.length))) {
      this.note = `It still declares ${name}, which has to be changed by hand.`;
      return [];
    }
    const spelled = name === name.toUpperCase() ? label.toUpperCase() : label;
    const before = head.subarray(this.#released, at);
    this.#released = at + old.length;
    this.note = `It now declares ${spelled}, not ${name}.`;
    return [before, encoder.encode(spelled, false)];
  }
}
