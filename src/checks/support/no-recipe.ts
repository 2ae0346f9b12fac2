import { absent, type Outcome } from '../engine/outcome.js';

/** What each check of the skill says of a declaration. */
export const NO_RECIPE: Outcome = {
  ...absent('no recipe was published'),
  hint: "Name a `model` and a public `recipe` under the post's AI flag.",
};
