// How one source tree becomes a build for each kind of host.
import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';

const LIB = path.join(__dirname, '../../lib');

/** A file such as host.browser.ts takes the place of host.ts. The earliest tag wins. */
export function variants(tags: string[]): Plugin {
  return {
    name: 'variants',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path: request, resolveDir }) => {
        const files = tags.map((tag) => `${path.resolve(resolveDir, request)}.${tag}.ts`);
        const found = files.find((file) => file.startsWith(LIB) && fs.existsSync(file));
        return found ? { path: found } : undefined;
      });
    },
  };
}

/** What `filter` matches is a file of lib/. */
export function replace(filter: RegExp, file: string): Plugin {
  return { name: 'replace', setup: (build) => build.onResolve({ filter }, () => ({ path: path.join(LIB, file) })) };
}

/** What `filter` matches stays out of the bundle, as another file of dist/. */
export function shared(filter: RegExp, file: string): Plugin {
  const setup: Plugin['setup'] = (build) =>
    build.onResolve({ filter }, ({ path: request }) => ({
      path: file.replace('*', request.replace(filter, '')),
      external: true,
    }));
  return { name: 'shared', setup };
}

/**
 * An ES module that esbuild makes of a program has no `require`, not even for Node's own modules. So those come from
 * `process.getBuiltinModule`, which Node has had since 20.16.
 */
export const withoutRequire = (source: string): string =>
  source.replace(/\brequire\(("node:[\w/]+")\)/g, '(process.getBuiltinModule?.($1) ?? require($1))');
