// Which settings of a definition a change edited. Only changed files are read for it, and only names leave.
import { unique } from '../model/collections.js';
import { childrenOf, digestOf, entriesOf, fieldsOf, type Doc } from '../model/document.js';
import { ParseError } from '../model/errors.js';
import { parseDocuments } from '../syntax/document/yaml.js';
import { parseHcl } from '../syntax/hcl/hcl.js';

/** Each setting's name, and a text that differs exactly when its value does. */
export type Settings = Map<string, string>;

/** The settings of the definition that starts on a line. */
export type Outline = (line: number) => Settings | undefined;

const LAYOUT = new Set(['line', 'verbatim']);
/** Their members are the settings, as people speak of them. */
const WRAPPERS = new Set(['Properties', 'properties', 'spec']);
/** A key of another shape is data, and may be a value. */
const SETTING_NAME = /^[a-z][\w.-]{0,59}$/i;

export function outlineOf(path: string, text: string): Outline {
  try {
    if (/\.(?:tf|tofu|hcl)$/.test(path)) return hclOutline(text);
    if (/\.(?:ya?ml|json|template)$/.test(path)) return yamlOutline(path, text);
  } catch (error) {
    // A chart's template is no YAML until it is rendered.
    if (!(error instanceof ParseError)) throw error;
  }
  return () => undefined;
}

export function settingsOf(doc: Doc): Settings {
  const entries = entriesOf(doc).flatMap(([name, value]): [string, Doc][] =>
    WRAPPERS.has(name) && fieldsOf(value) ? entriesOf(value) : [[name, value]],
  );
  return new Map(entries.map(([name, value]) => [name, digestOf(value)]));
}

export function differing(before: Settings, now: Settings): string[] {
  return unique([...now.keys(), ...before.keys()]).filter((name) => before.get(name) !== now.get(name));
}

export function isSettingName(name: string): boolean {
  return SETTING_NAME.test(name);
}

function hclOutline(text: string): Outline {
  const blocks = new Map(parseHcl(text).blocks.map((block) => [block.line, block]));
  return (line) => {
    const attributes = blocks.get(line)?.attributes;
    return (
      attributes && new Map(attributes.map(({ name, value }) => [name, JSON.stringify(value, withoutLayout)]))
    );
  };
}

function withoutLayout(key: string, value: unknown): unknown {
  return LAYOUT.has(key) ? undefined : value;
}

function yamlOutline(path: string, text: string): Outline {
  const maps = new Map<number, Doc>();
  // Breadth first, so that of the maps that start on one line the outermost is kept.
  const waiting = [...parseDocuments({ path, text })];
  for (const doc of waiting) {
    if (fieldsOf(doc) && !maps.has(doc.site.line)) maps.set(doc.site.line, doc);
    for (const child of childrenOf(doc)) waiting.push(child);
  }
  return (line) => {
    const doc = maps.get(line);
    return doc && settingsOf(doc);
  };
}
