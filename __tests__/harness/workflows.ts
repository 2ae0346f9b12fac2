import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { SKILL_TEXT } from './articles.js';
import { hostFolder } from './browser.js';
import { BOT, REPOSITORY } from './github-api.js';
import { CLI, run } from './process.js';
import { git } from './repo.js';
import { checkOut, type Event } from './runner.js';
import { scratch } from './scratch.js';
import { startSigstore } from './sigstore.js';
import { startWorld } from './world.js';

// As much of GitHub Actions and Pages as the workflows of a publication use, on the real parts.
// Whatever else a workflow asks for is an error, so that nothing passes by being skipped.

const WORKFLOWS = '.github/workflows';
const MAIN = 'refs/heads/main';

/** A public repository whose workflows run. */
export async function startGitHub() {
  const [world, sigstore] = [await startWorld(), await startSigstore()];
  const { repo, forge, api } = world;
  repo.behaviour.private = false;
  const served = scratch();
  const pages = await hostFolder(served);
  const raw = await hostFolder(
    scratch({ [`example/survey-skill/${world.skillCommit}/SKILL.md`]: SKILL_TEXT }),
  );
  const rawMirror = `https://raw.githubusercontent.com/=${raw.url}`;
  const deployed = new Set<string>();
  const runs: { workflow: string; event: string; failures: string[]; log: string }[] = [];

  const expand = (text: unknown) =>
    String(text).replace(/\$\{\{ *(.+?) *\}\}/g, (_, expression) => {
      const { origin, pathname } = new URL(pages.url);
      const value = {
        'steps.pages.outputs.base_url': pages.url.slice(0, -1),
        'steps.pages.outputs.origin': origin,
        'steps.pages.outputs.base_path': pathname.slice(0, -1),
        'secrets.MODEL_KEY': 'a-key',
      }[expression];
      if (value === undefined) throw new Error(`No value for ${expression}`);
      return value;
    });
  const expanded = (values = {}) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expand(value)]));

  function holds(condition: string | undefined, { ref }: Event) {
    const wanted = condition === undefined ? ref : /^github\.ref == '(.+)'$/.exec(condition)?.[1];
    // As an earlier release wrote them. A job that failed still stops those that need it.
    if (condition?.startsWith('!cancelled()')) return ref === MAIN;
    if (wanted === undefined) throw new Error(`No answer for ${condition}`);
    return ref === wanted;
  }

  async function runStep(step, job, event: Event, file: string, artifact: { path?: string }) {
    const action = step.uses?.split('@')[0];
    const done = { code: 0, stdout: '', stderr: '' };
    if (action === 'actions/checkout') {
      job.workspace = checkOut(repo, forge.url, step.with?.ref ? repo.tip() : event.sha);
      if (event.ref === MAIN) git(job.workspace, 'checkout', '--quiet', '-B', 'main');
    } else if (action === 'actions/upload-pages-artifact') {
      artifact.path = join(job.workspace, step.with?.path ?? '_site');
    } else if (action === 'actions/deploy-pages') {
      // Pages keeps the first deploy of a commit.
      if (deployed.has(event.sha)) return done;
      deployed.add(event.sha);
      rmSync(served, { recursive: true });
      cpSync(artifact.path!, served, { recursive: true });
    } else if (action === 'example/ai-audit') {
      const mirrors = [...forge.mirrors, rawMirror].join('\n');
      const { inputs, env } = sigstore.job({ mirrors, ...expanded(step.with) });
      return world.action(event, {
        inputs,
        env: {
          ...(job.permissions['id-token'] === 'write' && env),
          GITHUB_WORKSPACE: job.workspace,
          GITHUB_WORKFLOW_REF: `${REPOSITORY}/${WORKFLOWS}/${file}@${event.ref}`,
        },
      });
    } else if (step.run && !step.run.startsWith('sudo snap install')) {
      const flags = [
        ...world.networkFlags,
        '--mirror',
        rawMirror,
        '--trusted-root',
        sigstore.rootFile,
      ];
      const script = step.run.replace(
        /^npx .* github:example\/ai-audit#v1 (.*)/,
        `node ${CLI} $1 ${flags.join(' ')}`,
      );
      const env = { ...world.env, HOME: scratch(), ...expanded(step.env) };
      return run('bash', ['-ec', script], { cwd: job.workspace, env });
    } else if (!step.run && action !== 'actions/configure-pages') {
      throw new Error(`No stand-in for ${action}`);
    }
    return done;
  }

  async function runWorkflow(file: string, { name, permissions, jobs }, event: Event) {
    const record = { workflow: name, event: event.name, failures: [] as string[], log: '' };
    runs.push(record);
    const [artifact, passed] = [{}, new Set()];
    for (const [id, given] of Object.entries<{ needs?; if?; steps }>(jobs)) {
      const job = { permissions, ...given };
      if (![job.needs ?? []].flat().every((need) => passed.has(need)) || !holds(job.if, event))
        continue;
      passed.add(id);
      for (const step of job.steps.filter((step) => holds(step.if, event))) {
        const before = repo.tip();
        const { code, stdout, stderr } = await runStep(step, job, event, file, artifact);
        record.log += stdout + stderr;
        if (repo.tip() !== before) {
          if (job.permissions.contents !== 'write') throw new Error(`${id} may not push`);
          const actor = { login: BOT, type: 'Bot' };
          api.activity.push({ before, after: repo.tip(), activity_type: 'push', actor });
        }
        if (code === 0) continue;
        record.failures.push(stdout + stderr);
        if (step['continue-on-error']) continue;
        passed.delete(id);
        break;
      }
    }
  }

  /** Runs what the event starts, and what follows those. A push by a workflow starts nothing. */
  async function start(event: Event, after?: string) {
    const first = runs.length;
    for (const file of repo.list(WORKFLOWS)) {
      const workflow = parse(String(repo.read(`${WORKFLOWS}/${file}`)));
      if (!(event.name in workflow.on)) continue;
      if (after && !workflow.on.workflow_run.workflows.includes(after)) continue;
      await runWorkflow(file, workflow, event.name === 'schedule' ? world.scheduleEvent() : event);
      if (event.ref === MAIN)
        await start(
          { name: 'workflow_run', ref: MAIN, sha: repo.tip(), payload: {} },
          workflow.name,
        );
    }
    return runs.slice(first);
  }

  return { ...world, sigstore, pages, served, runs, start };
}

export type GitHub = Awaited<ReturnType<typeof startGitHub>>;
