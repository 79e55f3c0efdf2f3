// dist/small.js.
import * as api from '../small';
import { rootOf } from './object';

export = rootOf(api);
