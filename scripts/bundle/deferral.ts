// Splits the root's bundle in two, so that a program which only converts does not read the code of detection, repair and
// the like. esbuild splits only ES modules, which cannot be loaded synchronously.
//
// The bundle is one scope of unique names, with a comment before each module. The deferred modules become a function of
// the names that they use, and the root calls it when it first needs one of theirs.
import fs from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { root } from '../prebuild/folders';

/** A class that the root exports stays there, since the root reads its exports at once. */
const DEFERRED =
  /^lib\/(declarations\/|detect\/(?!detector\.)|repair\/|codec\/(async|records)|charsets\/(list|nearest-name|describe|purposes))/;

const moduleOf = (section: string): string => /^\/\/ (lib\/\S+)/.exec(section)?.[1] ?? '';

/** By name, whether it is a function. */
function declaredIn(source: string): Map<string, boolean> {
  const declarations = source.matchAll(/^(?:async )?(function\*?|var|let|const|class) ([\w$]+|[[{][^=]*)/gm);
  const namesIn = (pattern: string): string[] => pattern.match(/[\w$]+(?![\w$:])/g) ?? [];
  return new Map(
    [...declarations].flatMap(([, kind, pattern]) =>
      namesIn(pattern).map((name) => [name, kind.startsWith('function')]),
    ),
  );
}

/** It may give too many, which does no harm. */
function usedIn(source: string, declared: Map<string, boolean>): string[] {
  const words = new Set(source.match(/(?<![\w$]|[^.]\.)[\w$]+/g));
  return [...declared.keys()].filter((name) => words.has(name));
}

/** The deferred half gets values, and would miss a later assignment. */
function refuseVariables(sections: string[], names: string[]): void {
  for (const module of sections.map(moduleOf).filter(Boolean)) {
    for (const [, name] of fs.readFileSync(path.join(root, module), 'utf8').matchAll(/^export let (\w+)/gm)) {
      if (names.includes(name))
        throw new Error(`A deferred module reads the variable ${name} of ${module}. Use a function.`);
    }
  }
}

export async function splitRoot(bundle: string): Promise<{ index: string; deferred: string }> {
  const sections = bundle.split(/^(?=\/\/ lib\/)/m);
  const earlySections = sections.filter((section) => !DEFERRED.test(moduleOf(section)));
  const [early, late] = [
    earlySections.join(''),
    sections.filter((section) => DEFERRED.test(moduleOf(section))).join(''),
  ];
  const lateNames = declaredIn(late);
  const [given, taken] = [usedIn(late, declaredIn(early)), usedIn(early, lateNames)];
  refuseVariables(earlySections, given);

  const standIns = taken
    .filter((name) => lateNames.get(name))
    .map((name) => `function ${name}(...words) { return deferred.part.${name}(...words); }\n`);
  const values = taken.filter((name) => !lateNames.get(name)).map((name) => [name, `deferred.part.${name}`]);
  // Minified, the root is read sooner, and a program that loads it again and again keeps less.
  // Its top-level names stay.
  const { code } = await transform(early + standIns.join(''), {
    define: Object.fromEntries(values),
    minify: true,
    lineLimit: 120,
  });
  const load = `this.loaded ??= require("./deferred.js")(${given.join(', ')})`;
  return {
    index: `"use strict";\nvar deferred = { get part() { return ${load}; } };\n${code}`,
    deferred: `"use strict";\nmodule.exports = (${given.join(', ')}) => {\n${late}return { ${taken.join(', ')} };\n};\n`,
  };
}
