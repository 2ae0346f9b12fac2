// Validates action.yml, our workflows, the workflows that the docs ask users to paste, and any named as arguments.
import { readdirSync, readFileSync } from 'node:fs';
import { validateAction, validateWorkflow } from '@action-validator/core';
import { parse } from 'yaml';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const workflows = [
  ...[...filesIn('.github/workflows', '.yml'), ...process.argv.slice(2)].map((path) => [
    path,
    read(path),
  ]),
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

/** What `setup` guards against holds for a workflow that is pasted too. */
function harms({ on, permissions, jobs }) {
  const signs = (job) => (job.permissions ?? permissions)?.['id-token'] === 'write';
  return [
    ...('schedule' in on &&
    Object.keys(on).some((event) => !/^(schedule|workflow_dispatch)$/.test(event))
      ? ['GitHub may disable its other triggers along with the schedule']
      : []),
    ...Object.entries(jobs)
      .filter(([, job]) => signs(job) && job.steps.some((step) => 'run' in step))
      .map(([name]) => `the job ${name} runs commands, and may sign`),
  ];
}

// The validator's schema is older than node24, so it is shown the runtime before that.
const action = read('action.yml').replace('using: node24', 'using: node20');

// It does not know this permission either.
const known = (text) => text.replace(/^ +attestations: write.*\n/gm, '');

const problems = [
  ...validateAction(action).errors.map((error) => `action.yml: ${JSON.stringify(error)}`),
  ...workflows.flatMap(([path, text]) =>
    [
      ...validateWorkflow(known(text)).errors.map((error) => JSON.stringify(error)),
      ...harms(parse(text)),
      ...Object.values(parse(text).jobs).flatMap(({ steps = [] }) => steps.flatMap(stepProblems)),
    ].map((problem) => `${path}: ${problem}`),
  ),
];
console.log(problems.join('\n') || `action.yml and ${workflows.length} workflows are valid.`);
process.exitCode = problems.length > 0 ? 1 : 0;
