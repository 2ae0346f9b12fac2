#!/usr/bin/env node
import { join } from 'node:path';
import { CommanderError } from 'commander';
import { ExplainedError, hintOf, InputError, messageOf } from '../core/errors.js';
import { createProgram } from './program.js';
import { remark } from './terminal.js';

const [NOT_GREEN, WRONG_CALL] = [1, 2];

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  remark(`ai-audit: ${messageOf(error)}`);
  if (error instanceof InputError && error.position)
    remark(`  ${error.position.line} | ${error.position.excerpt.trim()}`);
  const hint =
    error instanceof ExplainedError
      ? error.hint
      : (hintOf(error) ?? 'This looks like a fault in ai-audit. Please report it.');
  if (hint) remark(`  fix: ${hint}`);
  return error instanceof InputError ? WRONG_CALL : NOT_GREEN;
}

// A reader such as `head` may leave early, which does not change the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(exitCodeFor(error));
});

// Not green until a command says so, so that no unforeseen way of ending can look like success.
process.exitCode = NOT_GREEN;
createProgram(join(__dirname, 'web'))
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = exitCodeFor(error);
  });
