// What a repository's history and its documents say about pairs, whether or not any is wired.
import type { GraphNode } from '../../api/index.js';
import { tokenize } from '../../judge/names/tokens.js';
import { compareText, groupBy, unique, uniqueBy } from '../../model/collections.js';
import type { Facts, Parser, Project } from '../../model/project.js';
import type { Learned } from './file.js';

/** A commit of more files than this is a sweep, and ties nothing together. */
const LARGEST_COMMIT = 30;
const ENOUGH_COMMITS = 3;
/** A paragraph with more names than this is a list, whose items are not about each other. */
const MOST_NAMES = 4;
/** Keeps the file small enough to read. */
const MOST_ENTRIES = 100;

export interface Nodes {
  providers: GraphNode[];
  variables: GraphNode[];
}

/** Each commit is a list of paths. The two files must change together in at least half the commits of one. */
export function changedTogether(commits: string[][], { providers, variables }: Nodes): Learned['history'] {
  const [providing, reading] = [providers, variables].map(
    (nodes) => new Set(nodes.map(({ site }) => site.path)),
  );
  const small = commits.filter(({ length }) => length <= LARGEST_COMMIT);
  const changes = groupBy(small.flat(), (path) => path);
  const pairs = small.flatMap((paths) =>
    paths
      .filter((path) => providing?.has(path))
      .flatMap((provider) =>
        paths.filter((path) => reading?.has(path)).map((variable) => ({ provider, variable })),
      ),
  );
  const timesChanged = (path: string): number => changes.get(path)?.length ?? 0;
  return [...groupBy(pairs, ({ provider, variable }) => `${provider} ${variable}`)]
    .sort(([a, one], [b, other]) => other.length - one.length || compareText(a, b))
    .map(([, group]) => ({ ...group[0], commits: group.length }))
    .filter(
      ({ provider, variable, commits: together }) =>
        together >= Math.max(ENOUGH_COMMITS, Math.min(timesChanged(provider), timesChanged(variable)) / 2),
    )
    .slice(0, MOST_ENTRIES);
}

/** The names of several words in each paragraph, item of a list and row of a table. */
const documentParser: Parser<Facts & { passages: string[][] }> = {
  name: 'document-names',
  matches: () => false,
  mayHoldSecrets: true,
  parse: ({ text }) => ({
    passages: text
      .split(/\n(?=\s*(?:\n|[-*|#]|\d+\.))/)
      .map((passage) => unique(passage.match(/[a-z\d]{1,60}(?:[_.-][a-z\d]{1,60}){1,12}/gi) ?? [])),
  }),
};

export function namedTogether(project: Project, { providers, variables }: Nodes): Learned['documents'] {
  const [providing, reading] = [providers, variables].map((nodes) => new Set(nodes.map(({ name }) => name)));
  const documents = project.filesUnder('').filter((path) => /\.(mdx?|rst|adoc)$/.test(path));
  const found = documents.flatMap((path) =>
    (project.facts(documentParser, path)?.passages ?? []).flatMap((words) => {
      const [offered = [], wanted = []] = [providing, reading].map((names) =>
        words.filter((word) => names?.has(word)),
      );
      if (offered.length + wanted.length > MOST_NAMES) return [];
      // Two variables in one sentence are not each other's provider, though each may have a key of its name.
      return offered
        .filter((name) => !reading?.has(name))
        .flatMap((provider) => wanted.map((variable) => ({ provider, variable, path })));
    }),
  );
  const differing = found.filter(
    ({ provider, variable }) => tokenize(provider).join() !== tokenize(variable).join(),
  );
  return uniqueBy(differing, ({ provider, variable }) => `${provider} ${variable}`).slice(0, MOST_ENTRIES);
}
