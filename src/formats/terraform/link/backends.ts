// Works out which root writes the state that a terraform_remote_state reads.
import { isDefined, unique } from '../../../model/collections.js';
import { doubtIf, type Doubt } from '../../../model/doubt.js';
import { matchesWildcard } from '../../../model/id-pattern.js';
import { fileNameOf, folderOf } from '../../../model/paths.js';
import { defineQuery } from '../../../model/project.js';
import {
  attributeAt,
  attributesOf,
  childrenOf,
  literalText,
  type Attribute,
  type Expression,
} from '../../../syntax/hcl/syntax.js';
import { terraformParser } from '../parse/parsers.js';
import { GUESSED_STATE } from './doubts.js';
import { setting } from './evaluate/access.js';
import type { Resource } from './evaluate/scope.js';
import { patternsOf, repositoryPath } from './evaluate/text.js';
import { readModule } from './module.js';
import { referencesIn } from './references.js';
import type { Stack } from './stack.js';

export interface Producer {
  folder: string;
  doubts: Doubt[];
  /** The reader names the folder itself, so an output that is not there is missing for certain. */
  isNamed?: boolean;
}

export interface Backend {
  folder: string;
  /** What tells states apart within a store. Absent where it is given on the command line. */
  key?: string;
  store?: string;
}

const KEY_SETTINGS = [['key'], ['prefix'], ['path'], ['workspaces', 'name']];
const STORE_SETTINGS = [['bucket'], ['storage_account_name'], ['organization']];

export const backendIn = defineQuery('terraform-backend', (project, folder: string): Backend | null => {
  const settings = readModule(project, folder)
    .settings.filter(({ type }) => type === 'terraform')
    .flatMap(({ attributes }) => attributes);
  const backend = attributesOf(attributeAt(settings, 'backend'))[0]?.value ?? attributeAt(settings, 'cloud');
  if (!backend) return null;
  const first = (paths: string[][]): string | undefined =>
    paths.map((path) => literalText(attributeAt(attributesOf(backend), ...path))).find(isDefined);
  return { folder, key: first(KEY_SETTINGS), store: first(STORE_SETTINGS) };
});

const allBackends = defineQuery('terraform-backends', (project): Backend[] =>
  unique(project.filesOf(terraformParser).map(folderOf)).flatMap(
    (folder) => project.ask(backendIn, folder) ?? [],
  ),
);

/** Where a terraform_remote_state looks. Unknown parts are `*`. */
export function addressOf(state: Resource): Omit<Backend, 'folder'> {
  const first = (paths: string[][]): string | undefined =>
    paths.flatMap((path) => patternsOf(setting(state.body, 'config', ...path)))[0];
  return { key: first(KEY_SETTINGS), store: first(STORE_SETTINGS) };
}

export function producerOf(stack: Stack, state: Resource): Producer | undefined {
  const { key, store = '*' } = addressOf(state);
  if (key === undefined) {
    return readsOwnState(state) ? { folder: stack.folder, doubts: [GUESSED_STATE] } : undefined;
  }
  if (patternsOf(setting(state.body, 'backend'))[0] === 'local') {
    const folder = repositoryPath(
      key.replace(/terraform\.tfstate\.d\/[^/]+\//, ''),
      stack.tree.module.folder,
    );
    return folder === undefined ? undefined : { folder: folderOf(folder), doubts: [] };
  }
  const backends = stack.project
    .ask(allBackends, null)
    .filter((backend) => !backend.store || matchesWildcard(store, backend.store));
  const byKey = backends.filter((backend) => backend.key !== undefined && matchesWildcard(key, backend.key));
  if (byKey.length > 0) return soleOf(byKey, stack.folder, key.includes('*'));
  return soleOf(
    backends.filter((backend) => backend.key === undefined && spellsFolder(key, backend.folder)),
    stack.folder,
    true,
  );
}

/** Of several, the one that lies beside the reader: `prod/app` reads `prod/network`, not `dev/network`. */
function soleOf(backends: Backend[], reader: string, isGuess: boolean): Producer | undefined {
  const others = backends.filter(({ folder }) => folder !== reader);
  const [only, second] =
    backends.length === 1 ? backends : others.filter(({ folder }) => folderOf(folder) === folderOf(reader));
  return only && !second
    ? { folder: only.folder, doubts: doubtIf(isGuess || backends.length > 1, GUESSED_STATE) }
    : undefined;
}

function spellsFolder(key: string, folder: string): boolean {
  return key
    .replace(/\.tfstate$/, '')
    .split('/')
    .includes(fileNameOf(folder));
}

/** A root that reads the backend files in its own folder is reading its own state. */
function readsOwnState({ scope, declaration }: Resource): boolean {
  const { declarations } = readModule(scope.evaluation.project, scope.folder);
  const seen = new Set<string>();
  const leadsThere = ({ value }: Attribute): boolean =>
    namesBackendFile(value) ||
    referencesIn(value).some(({ address }) => {
      if (!address.startsWith('local.') || seen.has(address)) return false;
      seen.add(address);
      return declarations.get(address)?.attributes.some(leadsThere);
    });
  return scope.folder === scope.evaluation.folder && declaration.attributes.some(leadsThere);
}

function namesBackendFile(expression: Expression): boolean {
  const parts = expression.kind === 'template' ? expression.parts : [expression];
  const text = parts.map((part) => literalText(part) ?? '').join('');
  if (text.endsWith('.tfbackend')) return !text.includes('../');
  return childrenOf(expression).some(namesBackendFile);
}
