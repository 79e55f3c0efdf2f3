import type { Data } from './payload';
import { readPayload } from './read-payload';

// eslint-disable-next-line @typescript-eslint/no-require-imports
export const loadData = (): Data => readPayload<Data>('data', () => require('payload:data.mjs'));
