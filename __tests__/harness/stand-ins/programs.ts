import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import pLimit from 'p-limit';
import { eventOf } from '../../../src/action/event.js';
import { readInputs } from '../../../src/action/inputs.js';
import { runAction } from '../../../src/action/run.js';
import { runCli } from '../../../src/cli/run.js';
import { renderMarkdown, SUMMARY_BYTES } from '../../../src/report/markdown.js';
import { outputsOf } from '../../../src/report/outputs.js';
import { terminalLines } from '../../../src/report/terminal.js';
import { BASE_ENV, requireNoCrash, ROOT, type RunOptions } from '../process.js';
import { jobEnvironment, payloadOf, type Event, type JobOptions } from '../runner.js';
import { scratch } from '../scratch.js';
import { checkoutOf, type HostedInMemory } from './checkout.js';

// The Action and the CLI from their source, in this process.

/** Returns what undoes it. */
function replaceInProcess(values: object) {
  const originals = Object.keys(values).map(
    (name) => [name, Object.getOwnPropertyDescriptor(process, name)] as const,
  );
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(process, name, { value, configurable: true, writable: true });
  return () =>
    originals.forEach(([name, original]) => Object.defineProperty(process, name, original!));
}

function refuseOptions(options: object, ...names: string[]) {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new Error(`The option ${given} takes the real parts: see CONTRIBUTING.md.`);
}

export async function prepareJob(
  repo: HostedInMemory,
  serverUrl: string,
  event: Event,
  options: JobOptions,
) {
  refuseOptions(options, 'before', 'sparse', 'onStart', 'node', 'actionDir');
  const workspace = scratch();
  const env = { ...jobEnvironment(ROOT, serverUrl, event, options), GITHUB_WORKSPACE: workspace };
  async function read() {
    const restore = replaceInProcess({ env });
    try {
      const { name: eventName, sha, ref } = event;
      const payload = JSON.parse(payloadOf(event));
      return {
        inputs: readInputs((name) => env[`INPUT_${name.toUpperCase()}`]?.trim() ?? ''),
        event: eventOf(
          { payload, eventName, sha, ref, actor: '', apiUrl: env.GITHUB_API_URL },
          env,
        ),
      };
    } finally {
      restore();
    }
  }
  return async () => {
    const report = await runAction(read, {
      openCheckout: async () => checkoutOf(repo, event.sha, workspace),
      mask: () => undefined,
      notify: () => undefined,
      webAssets: join(ROOT, 'dist/web'),
    });
    const stdout = `${[...terminalLines(report, { color: false })].join('\n')}\n`;
    const result = { code: report.green ? 0 : 1, stdout, stderr: '' };
    requireNoCrash(result);
    return {
      ...result,
      outputs: outputsOf(report, ''),
      summary: renderMarkdown(report, SUMMARY_BYTES),
      report: JSON.parse(JSON.stringify(report)),
    };
  };
}

/** A process has one working folder and one environment. */
const inTurn = pLimit(1);

export const cli = (args: string[], options: RunOptions) =>
  inTurn(async () => {
    refuseOptions(options, 'onStart');
    const written = { stdout: '', stderr: '' };
    const into = (name: keyof typeof written) =>
      new Writable({
        write(chunk, _encoding, done) {
          written[name] += chunk;
          done();
        },
      });
    const restore = replaceInProcess({
      env: { ...BASE_ENV, ...options.env },
      stdin: Readable.from([options.input ?? []].flat()),
      stdout: into('stdout'),
      stderr: into('stderr'),
    });
    process.chdir(options.cwd ?? ROOT);
    try {
      const code = await runCli(args, join(ROOT, 'dist/web'));
      return { code, ...written };
    } finally {
      process.chdir(ROOT);
      restore();
    }
  });
