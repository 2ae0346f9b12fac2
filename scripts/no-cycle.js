import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const importsIn = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName, pos }) => ({
      pos,
      target: resolve(dirname(file), `${fileName.slice(0, -2)}ts`),
    }))
    .filter(({ target }) => existsSync(target));

const known = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs)
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, 'utf8')) });
  return known.get(file).imports;
}

function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const { target } of importsOf(file)) {
    const way = wayTo(goal, target, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

/** An ESLint rule. Unlike import/no-cycle it counts imports of types, which tie two files together no less. */
export const noCycle = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const seen = new Set();
      for (const { pos, target } of importsIn(filename, sourceCode.text)) {
        const way = wayTo(filename, target, seen);
        if (!way) continue;
        const names = [filename, ...way].map((file) => basename(file)).join(' → ');
        context.report({
          loc: sourceCode.getLocFromIndex(pos),
          message: `Imports run in a circle: ${names}.`,
        });
      }
    },
  }),
};
