// What WebIDL asks of an interface's arguments and prototype.
import type { InspectOptionsStylized } from 'node:util';
import { inspect } from '../base/host';

/** Unlike `String`, this throws for a Symbol. */
export function toDomString(value: unknown): string {
  return typeof value === 'string' ? value : `${value as string}`;
}

/** `attributesOf` has to check its receiver. */
export function defineInterface(
  constructor: { prototype: object },
  name: string,
  attributesOf: (receiver: unknown) => object,
): void {
  const { prototype } = constructor;
  for (const member of Object.getOwnPropertyNames(prototype)) {
    if (member !== 'constructor') Object.defineProperty(prototype, member, { enumerable: true });
  }
  Object.defineProperty(constructor, 'name', { value: name });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  if (!inspect) return;
  const show = inspect;
  Object.defineProperty(prototype, show.custom, {
    writable: true,
    configurable: true,
    value(this: object, depth: number | null, options?: InspectOptionsStylized): unknown {
      const attributes = attributesOf(this);
      if (typeof depth === 'number' && depth < 0) return this;
      return `${this.constructor?.name ?? name} ${show(attributes, { ...options, depth })}`;
    },
  });
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
