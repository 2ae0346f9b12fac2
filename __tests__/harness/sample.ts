import { keyOf } from './articles.js';
import { readFiles } from './scratch.js';
import { CONFIG, type World } from './world.js';

export const SAMPLE_ARTICLE = 'content/web3/bridge-survey';
export const TAMPERED_ARTICLE = 'content/finance/tampered-outlook';

const files = readFiles('fixtures/publication');

export const SAMPLE = {
  files,
  filesOf: (folder: string) =>
    Object.fromEntries(Object.entries(files).filter(([path]) => path.startsWith(`${folder}/`))),
};

/** Puts in place what the sample articles refer to: their skill, their author's key, and the config. */
export function hostSample({ forge, repo }: World) {
  forge.host('https://github.com/example/field-survey').commit(readFiles('fixtures/skill'));
  forge.sshKeys.set('example-author', [keyOf('example-author').ssh]);
  repo.commit({ [CONFIG]: files[CONFIG] });
}
