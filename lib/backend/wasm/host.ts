// Runs the module's calls, and is what they import. src-native/wasm/host.h describes each import.
import { lengthOf, partOf } from '../../base/arguments';
import type { Holder } from '../holder';
import { ReportLength, Slot } from '../layout';
import { inflateBase64 } from './inflate';
import { Memory } from './memory';
import type { Data } from './payload';

interface Exports {
  memory: WebAssembly.Memory;
  __stack_pointer: { value: number };
  _initialize(): void;
  start(longestString: number, isScalar: number): number;
  run(call: number): number;
  deleteBox(address: number): void;
}

type Call = (first?: unknown, second?: unknown, third?: unknown, fourth?: unknown) => unknown;

/** The state of one call. A callback may make others. */
interface Frame {
  /** Undefined, the four arguments, the latest answer of a callback, and then what the call has made. */
  values: unknown[];
  textAside: string;
  bytesAside: Uint8Array[] | undefined;
}

const ANSWER = 5;
const REPORT_SIZE = 8 * ReportLength.Figures + 4 * ReportLength.Words + ReportLength.Bytes;
/** The stack lies at the start of memory, and grows down. Running off it is a trap, which runs no destructor. */
const LEAST_STACK = 256 << 10;

/** What `fail` throws. */
const FAILED = Symbol('failed');

class Box {
  constructor(readonly address: number) {}
}

export class Host {
  /** A copy of the module's, since a view of linear memory does not last. */
  readonly report = new Uint8Array(REPORT_SIZE);

  readonly #exports: Exports;
  readonly #memory: Memory;
  readonly #calls: Record<string, Call> = {};
  readonly #boxes: FinalizationRegistry<number> | undefined;
  #reportAddress = 0;
  #reportView: Uint8Array = new Uint8Array(0);
  #frame: Frame = { values: [], textAside: '', bytesAside: undefined };
  /** The start of the previous call's output, which waits for `take`. */
  #earlierOutput: Uint8Array[] | undefined;
  /** Where the running call found the stack pointer. */
  #stackTop: number;

  constructor(data: Data, module: WebAssembly.Module) {
    const host = { ...this.#valueImports(), ...this.#resultImports(), ...this.#dataImports(data) };
    this.#exports = new WebAssembly.Instance(module, { host }).exports as unknown as Exports;
    this.#memory = new Memory(this.#exports.memory);
    this.#stackTop = this.#exports.__stack_pointer.value;
    if (typeof FinalizationRegistry === 'function') this.#boxes = new FinalizationRegistry(this.#exports.deleteBox);
  }

  /** Returns the calls, by name. */
  start(longestString: number, isScalar: boolean): Record<string, Call> {
    this.#exports._initialize();
    this.#reportAddress = this.#exports.start(longestString, Number(isScalar));
    return this.#calls;
  }

  #run(call: number, values: unknown[]): unknown {
    const outer = this.#frame;
    const frame: Frame = (this.#frame = { values, textAside: '', bytesAside: undefined });
    let result: unknown;
    try {
      result = values[this.#exports.run(call)];
    } catch (thrown) {
      // The destructors have run, but nothing has given back the stack.
      this.#exports.__stack_pointer.value = this.#stackTop;
      if (thrown !== FAILED) throw thrown;
      frame.bytesAside = undefined;
    } finally {
      this.#frame = outer;
    }
    this.#earlierOutput = frame.bytesAside;
    this.#copyReport();
    return result;
  }

  #copyReport(): void {
    if (this.#reportView.length === 0) this.#reportView = this.#memory.view(this.#reportAddress, REPORT_SIZE);
    this.report.set(this.#reportView);
  }

  #ask(holder: Holder): string | undefined {
    const outerTop = this.#stackTop;
    const top = this.#exports.__stack_pointer.value;
    if (top < LEAST_STACK) throw new RangeError('Maximum call stack size exceeded');
    this.#copyReport();
    this.#stackTop = top;
    try {
      return holder[Slot.Ask]?.();
    } finally {
      this.#stackTop = outerTop;
    }
  }

  #get<Type>(value: number): Type {
    return this.#frame.values[value] as Type;
  }

  #add(value: unknown): number {
    return this.#frame.values.push(value) - 1;
  }

  #valueImports(): WebAssembly.ModuleImports {
    return {
      numberOf: (value: number) => this.#get(value),
      isString: (value: number) => typeof this.#get(value) === 'string',
      lengthOf: (value: number) => {
        const given = this.#get<string | Uint8Array>(value);
        return typeof given === 'string' ? given.length : lengthOf(given);
      },
      copyText: (value: number, start: number, to: number, size: number) =>
        this.#memory.writeText(this.#get(value), start, to, size),
      copyBytes: (value: number, start: number, to: number, size: number) =>
        this.#memory.bytes.set(partOf(this.#get(value), start, size), to),
      isolate: (value: number) => void (this.#frame.values[value] = new Uint8Array(this.#get<Uint8Array>(value))),
      addressOf: (value: number) => (this.#get(value) instanceof Box ? this.#get<Box>(value).address : 0),
      slot: (holder: number, slot: number) => this.#add(this.#get<unknown[]>(holder)[slot]),
      setSlot: (holder: number, slot: number, value: number) =>
        void (this.#get<unknown[]>(holder)[slot] = this.#get(value)),
      ask: (holder: number) => {
        const { values } = this.#frame;
        values[ANSWER] = this.#ask(this.#get(holder));
        return ANSWER;
      },
    };
  }

  #resultImports(): WebAssembly.ModuleImports {
    return {
      newNumber: (number: number) => this.#add(number),
      newString: (units: number, size: number) => this.#add(this.#memory.readText(units, size)),
      newAscii: (bytes: number, size: number) => this.#add(this.#memory.readAscii(bytes, size)),
      newBox: (address: number) => {
        const box = new Box(address);
        this.#boxes?.register(box, address);
        return this.#add(box);
      },
      setTextAside: (units: number, size: number) => void (this.#frame.textAside += this.#memory.readText(units, size)),
      takeText: (end: number, size: number) => this.#add(this.#frame.textAside + this.#memory.readText(end, size)),
      setBytesAside: (bytes: number, size: number) => {
        try {
          (this.#frame.bytesAside ??= []).push(this.#memory.bytes.slice(bytes, bytes + size));
          return true;
        } catch {
          return false;
        }
      },
      copyOutput: (value: number, end: number, size: number) => {
        const destination = this.#get<Uint8Array>(value);
        let at = 0;
        const append = (part: Uint8Array): void => {
          const fitting = Math.min(part.length, lengthOf(destination) - at);
          if (fitting > 0) destination.set(partOf(part, 0, fitting), at);
          at += fitting;
        };
        this.#earlierOutput?.forEach(append);
        append(this.#memory.view(end, size));
      },
      fail: () => {
        throw FAILED;
      },
    };
  }

  #dataImports(sections: Data): WebAssembly.ModuleImports {
    return {
      readSection: (address: number, size: number) =>
        this.#add(inflateBase64(sections[this.#memory.readAscii(address, size)])),
      addCall: (address: number, size: number, call: number) => {
        this.#calls[this.#memory.readAscii(address, size)] = (first, second, third, fourth) =>
          this.#run(call, [undefined, first, second, third, fourth, undefined]);
      },
    };
  }
}
