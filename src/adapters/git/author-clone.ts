import { simpleGit, type SimpleGit } from 'simple-git';
import { messageOf } from '../../core/errors.js';
import { gitProgram, refuseForeignClone, userEnvironment, WITHOUT_HOOKS } from './process.js';

/** One-shot commands in a clone of the author's own, under their own environment and config. */
export class AuthorClone {
  private constructor(
    readonly directory: string,
    /** The way from the root of the clone to `directory`, ending in a slash unless it is empty. */
    readonly prefix: string,
  ) {}

  /** `undefined` if `directory` is in no clone. */
  static async at(directory: string): Promise<AuthorClone | undefined> {
    const prefix = await new AuthorClone(directory, '').ask('rev-parse', '--show-prefix');
    return prefix === undefined ? undefined : new AuthorClone(directory, prefix);
  }

  git(input?: string): SimpleGit {
    // Only check-ignore, which refuses this variable, is given paths that could be read as patterns.
    const env = { ...userEnvironment(), GIT_LITERAL_PATHSPECS: '0' };
    return simpleGit({
      baseDir: this.directory,
      binary: gitProgram(),
      config: WITHOUT_HOOKS.map((setting) => setting.join('=')),
      input: () => input,
      // The default stops listening 50 ms after git has ended, and a busy machine may still have output to read.
      completion: { onClose: true, onExit: false },
      allowEnvironment: Object.keys(env),
      allowConfig: ['*'],
      unsafe: { allowUnsafeCustomBinary: true, allowUnsafeConfigEnvCount: true },
    }).env(env);
  }

  /** One line of output, or `undefined` if git refuses. */
  async ask(...args: string[]): Promise<string | undefined> {
    const git = this.git();
    try {
      return (await git.raw(args)).replace(/\n$/, '');
    } catch (error) {
      refuseForeignClone(messageOf(error));
      return undefined;
    }
  }
}
