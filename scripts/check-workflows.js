// Validates action.yml, our workflows, and the workflows that the docs ask users to paste.
import { readdirSync, readFileSync } from 'node:fs';
import { validateAction, validateWorkflow } from '@action-validator/core';
import { parse } from 'yaml';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const workflows = [
  ...filesIn('.github/workflows', '.yml').map((path) => [path, read(path)]),
  ...['README.md', ...filesIn('docs', '.md')].flatMap((path) =>
    [...read(path).matchAll(/^```yaml\n([^]*?)^```/gm)]
      .filter(([, text]) => /^jobs:/m.test(text))
      .map(([, text]) => [path, text]),
  ),
];
const knownInputs = Object.keys(parse(read('action.yml')).inputs);

function stepProblems({ uses, with: inputs = {} }) {
  if (uses === undefined) return [];
  if (!/\/ai-audit@|^\.\//.test(uses))
    return /@[0-9a-f]{40}$/.test(uses) ? [] : [`${uses} is not pinned to a commit`];
  return Object.keys(inputs).flatMap((name) =>
    knownInputs.includes(name) ? [] : `there is no input ${name}`,
  );
}

// The validator's schema is older than node24, so it is shown the runtime before that.
const action = read('action.yml').replace('using: node24', 'using: node20');

const problems = [
  ...validateAction(action).errors.map((error) => `action.yml: ${JSON.stringify(error)}`),
  ...workflows.flatMap(([path, text]) =>
    [
      ...validateWorkflow(text).errors.map((error) => JSON.stringify(error)),
      ...Object.values(parse(text).jobs).flatMap(({ steps = [] }) => steps.flatMap(stepProblems)),
    ].map((problem) => `${path}: ${problem}`),
  ),
];
console.log(problems.join('\n') || `action.yml and ${workflows.length} workflows are valid.`);
process.exitCode = problems.length > 0 ? 1 : 0;
