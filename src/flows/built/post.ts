import type { Sighting } from './choose-pages.js';
import type { PostWords } from './likeness.js';

/** A post whose page is looked for. */
export interface Post {
  /** From the root of the repository. */
  path: string;
  id?: string;
  title?: string;
  hasPassword: boolean;
  mayBeDraft: boolean;
  /** Changes with all that a site would publish of it: its path, its source and its manifest. */
  revision: string;
  isEmpty: boolean;
  isBrief: boolean;
  /** It has what the search for its page leaves out: a template's tag, a component or a second main heading. */
  hasUnsearchedParts: boolean;
  /** It gets no label, and is only there to claim its own page. */
  isRival?: boolean;
  /** It lies where a file is as likely a note or a copy as a page's source, so it can only cast doubt on a claim. */
  isBystander?: boolean;
  steps: string[];
  /** Only for a post with no text: the names in its source, such as that of its picture. */
  tokens?: string[];
  /** Dropped once too many are held, and then read again. */
  words?: PostWords;
  sightings: Sighting[];
  /** A page that has its title and name, and may have gone to another post. */
  nearMiss?: string;
}
