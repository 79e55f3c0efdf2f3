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

/** A module that has no file. It imports as if it stood in lib/. */
export function generated(name: string, contents: string): Plugin {
  return {
    name,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path: name, namespace: name }));
      build.onLoad({ filter: /./, namespace: name }, () => ({ contents, resolveDir: LIB }));
    },
  };
}

/** The modules that lib/root/shared.ts lists stay out of the bundle. `expression` gives their exports, `names`. */
export function fromRoot(expression: string, names: string[]): Plugin {
  const list = fs.readFileSync(path.join(LIB, 'root/shared.ts'), 'utf8');
  const modules = Array.from(list.matchAll(/ from '(.*)'/g), ([, request]) => path.join(LIB, 'root', request));
  const contents = `export const { ${names.join(', ')} } = ${expression};`;
  return {
    name: 'from-root',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path: request, resolveDir }) => {
        const module = path.resolve(resolveDir, request);
        const isShared = modules.includes(module) || modules.includes(path.join(module, 'index'));
        return isShared ? { path: 'shared', namespace: 'root' } : undefined;
      });
      build.onLoad({ filter: /./, namespace: 'root' }, () => ({ contents }));
    },
  };
}

/**
 * An ES module that esbuild makes of a program has no `require`, not even for Node's own modules. So those come from
 * `process.getBuiltinModule`, which Node has had since 20.16.
 */
export const withoutRequire = (source: string): string =>
  source.replace(/\brequire\(("node:[\w/]+")\)/g, '(process.getBuiltinModule?.($1) ?? require($1))');
