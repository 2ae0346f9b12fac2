import { CLI, onPath, run, type RunOptions } from './process.js';

export const HAS_SCRIPT = process.platform === 'linux' && onPath('script');

/** The CLI on a pseudo-terminal. Each prompt gets the next of `answers`. */
export function onTerminal(args: string[], options: RunOptions, answers: string[] = []) {
  const command = [process.execPath, CLI, ...args].map((word) => `'${word}'`).join(' ');
  const waiting = [...answers];
  return run('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    ...options,
    env: { TERM: 'xterm', ...options.env },
    onStart: (child) =>
      child.stdout!.on('data', (chunk) => {
        if (/: (.\[\d+G)?$/.test(String(chunk)) && waiting.length > 0)
          child.stdin!.write(`${waiting.shift()}\r`);
      }),
  });
}
