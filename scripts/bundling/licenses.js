import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** These ship no text of their own, and come from one repository with the package that does. */
const SIBLINGS = { '@sigstore/verify': 'node_modules/@sigstore/core' };

/** The licence of every package that has code in the bundles that `metafiles` describe. */
export function thirdPartyLicenses(metafiles) {
  const used = metafiles
    .flatMap((metafile) => Object.values(metafile.outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  // The validators that Ajv generates are its code too.
  const folders = new Set([...used.filter(Boolean), 'node_modules/ajv']);

  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const holder = SIBLINGS[name] ?? folder;
    const files = readdirSync(holder)
      .filter((file) => /^(licen[sc]e|copying|notice)/i.test(file))
      .sort();
    const readme = () =>
      /^#+ licen[sc]e\b([^]*?)(?=^#|$(?![^]))/im.exec(
        readFileSync(join(folder, 'README.md'), 'utf8'),
      )?.[1];
    const text =
      files.map((file) => readFileSync(join(holder, file), 'utf8')).join('\n') || readme();
    if (!text) throw new Error(`${name} is bundled, but ships no licence text`);
    return `${name} ${version} (${license})\n\n${text.replaceAll('\r', '').trim()}\n`;
  });
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(72)}\n\n`);
}
