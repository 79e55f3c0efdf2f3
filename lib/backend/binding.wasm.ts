import type { Binding } from './core';
import { instantiate } from './wasm';

export const binding: Binding = instantiate();
