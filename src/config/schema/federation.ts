// The keys that bring in other repositories.
import * as z from 'zod/mini';
import { REPO_NAME } from '../../model/shared-store.js';
import { described, listOf, numberBetween, oneOf, optional, section, text } from './values.js';

const NAME = 'Use letters, digits, `.`, `_` and `-`, as in a repository name without its owner.';
const name = z.string(NAME).check(z.regex(REPO_NAME, NAME));

const seconds = numberBetween(0.1, 600, 'Write a number of seconds from 0.1 to 600.');

const repo = section({
  name: described('What findings call it. An image of this name is taken to be built from it.', name),
  path: optional("A checkout of it, relative to this repository's root.", text),
  snapshot: optional(
    "A file that `stitchgate export` wrote there, relative to this repository's root.",
    text,
  ),
}).check(
  z.refine(
    ({ path, snapshot }) => (path === undefined) !== (snapshot === undefined),
    'Give each repository either a `path` or a `snapshot`.',
  ),
);

const repos = listOf(repo).check(
  z.refine(
    (all) => new Set(all.map((one) => one.name)).size === all.length,
    'Give each repository a name of its own.',
  ),
);

const store = section({
  on_unreachable: optional('Whether a run that cannot use the store fails or warns.', oneOf('fail', 'warn')),
  timeout: optional('Seconds to wait for each answer from the store.', seconds),
});

export const federationKeys = {
  repo_name: optional("What this repository is called. The default is the name in its origin's URL.", name),
  repos: optional('Other repositories to judge a change against.', repos),
  store: optional('The shared store. Its URL comes from STITCHGATE_STORE_URL, never from a file.', store),
};
