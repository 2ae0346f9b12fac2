import { utf8 } from '../../core/bytes.js';
import { sha256Hex } from '../../core/hash.js';
import { baseName } from '../../core/paths.js';
import { correctLicense } from '../../manifest/corrections.js';
import { DECLARATION_URL, SCHEMA_URL, type Manifest, type Skill } from '../../manifest/types.js';
import { firstCharacters, MAX_TITLE } from '../../pages/page-facts.js';
import { factsOfContent } from '../authoring/inventory.js';
import { readHeader, type FlaggedPost } from './declared.js';

const [MAX_MODEL, MAX_NOTE] = [200, 2000];

/** Not random, so that a site which is built before the bot has run links to the page that it will have afterwards. */
const idFor = (post: string, sha256: string): string =>
  sha256Hex(utf8(`${sha256} ${post}`)).replace(
    /^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/,
    '$1-$2-8$3-8$4-$5',
  );

interface Settled {
  id?: string;
  category: string;
  author?: string;
  skill?: Skill;
  generation?: Manifest['generation'];
}

/** The manifest that a post's front matter gives. It holds nothing that the post, the config or history does not say. */
export async function draftOf(
  post: FlaggedPost,
  { id, category, author, skill, generation }: Settled,
): Promise<Manifest> {
  const { path, files, disclosure } = post;
  const { model, prompt, note } = disclosure;
  const name = baseName(path);
  const { sha256 } = await files.digest(name);
  const facts = await factsOfContent(files, name);
  const license = (await readHeader(post)).matter.field('license');
  return {
    schema: skill ? SCHEMA_URL : DECLARATION_URL,
    schema_version: '1.0',
    article: {
      id: id ?? idFor(path, sha256),
      title: facts?.title ?? facts?.declared?.title ?? firstCharacters(name, MAX_TITLE),
      subtitle: facts?.declared?.subtitle,
      category,
      tags: facts?.declared?.tag,
      language: facts?.language,
      license: license && correctLicense(license),
      word_count: facts?.wordCount,
      content_path: name,
      content_sha256: sha256,
    },
    skill,
    generation: generation ?? {
      model: model && firstCharacters(model.replace(/\s+/g, ' '), MAX_MODEL),
      user_inputs: prompt === undefined ? undefined : [{ role: 'prompt', value: prompt }],
      reproducibility_note: note && firstCharacters(note, MAX_NOTE),
    },
    author: { github: author },
  };
}
