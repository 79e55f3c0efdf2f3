import data from 'payload:data.mjs';
import type { Data } from './payload';

export const loadData = (): Data => data;
