// Interpolation from env files. What the shell would add is never known.
import type { GraphNode, NodeId, Site } from '../../../api/index.js';
import { digest } from '../../../model/digest.js';
import { fileId, nodeId } from '../../../model/graph.js';
import { resolvePath } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { valueOf, type Value } from '../../../model/value.js';
import { dotenvParser } from '../../../syntax/dotenv/dotenv.js';
import { isSubstitution, type Substitution, type Template } from '../../../syntax/dotenv/interpolation.js';

export interface Expansion {
  /** With `*` for each part that is unknown or concealed. */
  text: string;
  /** Absent where a part is unknown. */
  value?: Value;
  digest: string;
  /** Those of its parts, where it has several. */
  addresses?: Value['addresses'];
  /** The keys that it takes a part from. */
  keys: Key[];
  /** The names that it needs, and that are not defined. */
  missing: string[];
}

/** One line of an env file. */
export interface Key {
  id: NodeId;
  name: string;
  site: Site;
  expansion: Expansion;
}

export type Variables = ReadonlyMap<string, Key>;

/** Keys that double one another would otherwise grow without bound. */
const MAX_TEXT = 10_000;

export function keyId(name: string, path: string): NodeId {
  return nodeId('dotenv', name, path);
}

export function nodeOf({ id, name, site, expansion }: Key): GraphNode {
  return { id, type: 'config-key', name, site, digest: expansion.digest, parent: fileId(site.path) };
}

/** The keys of an env file, each of which sees `outer` and the lines above it. Undefined where it is not tracked. */
export function readKeys(project: Project, path: string, outer: Variables): Variables | undefined {
  const facts = project.facts(dotenvParser, path);
  if (!facts) return undefined;
  const keys = new Map<string, Key>();
  const visible = new Map(outer);
  for (const { name, line, template } of facts.entries) {
    const expansion = expand(template ?? [{ name }], visible);
    const key = { id: keyId(name, path), name, site: { path, line }, expansion };
    keys.set(name, key);
    if (!outer.has(name)) visible.set(name, key);
  }
  return keys;
}

export function expand(template: Template, variables: Variables): Expansion {
  const parts = template.map((part) => (isSubstitution(part) ? substitute(part, variables) : literal(part)));
  const [first = literal('')] = parts;
  if (parts.length <= 1) return first;
  const joined = parts.map((part) => part.text).join('');
  const text = joined.length > MAX_TEXT ? '*' : joined;
  const whole = digest(parts.map((part) => part.digest).join());
  const addresses = parts.flatMap((part) => part.addresses ?? part.value?.addresses ?? []);
  const isKnown = parts.every((part) => part.value);
  const value: Value = text.includes('*') ? { digest: whole, state: 'on' } : valueOf(text);
  return {
    text,
    value: isKnown ? value : undefined,
    digest: whole,
    addresses: addresses.length > 0 ? addresses : undefined,
    keys: parts.flatMap((part) => part.keys),
    missing: parts.flatMap((part) => part.missing),
  };
}

/** The repository path that a template names. Undefined where it is unknown, remote or outside the repository. */
export function pathOf(template: Template, folder: string, variables: Variables): string | undefined {
  const { text } = expand(fromWorkingFolder(template), variables);
  return /[*:]|^~/.test(text) ? undefined : resolvePath(folder, text);
}

/** Compose is run from the project's folder, so that is what a leading `$PWD` means. */
export function fromWorkingFolder(template: Template): Template {
  const [first = '', ...rest] = template;
  return isSubstitution(first) && first.name === 'PWD' ? ['.', ...rest] : template;
}

function literal(part: string | Value): Expansion {
  const [text, value] = typeof part === 'string' ? [part, valueOf(part)] : ['*', part];
  return { text, value, digest: value.exact ?? value.digest, keys: [], missing: [] };
}

function substitute(substitution: Substitution, variables: Variables): Expansion {
  const { name, operator, emptyIsUnset, argument = [] } = substitution;
  const key = variables.get(name);
  const keys = key ? [key] : [];
  const isSet = key !== undefined && !(emptyIsUnset && key.expansion.value?.state === 'empty');
  if (operator === '+' || (operator === '-' && !isSet)) {
    const chosen = expand(operator === '+' && !isSet ? [] : argument, variables);
    return { ...chosen, keys: [...keys, ...chosen.keys] };
  }
  if (key) return { ...key.expansion, keys, missing: [] };
  return { text: '*', digest: digest(`$${name}`), keys, missing: [name] };
}
