// The files in which Spring and .NET applications keep the settings that the environment may override.
import { parse as parseJson } from 'jsonc-parser';
import { fileNameOf } from '../../model/paths.js';
import type { Facts, Parser, SourceFile } from '../../model/project.js';
import { entriesOf, itemsOf, textOf, type Doc } from '../document/document.js';
import { isYamlPath, parseDocuments } from '../document/yaml.js';
import { placeholdersIn, type Placeholder } from './placeholders.js';

export interface Property {
  key: string;
  line: number;
  /** The profile under which it applies. */
  profile?: string;
  placeholders: Placeholder[];
}

export interface SpringFacts extends Facts {
  properties: Property[];
  /** The profiles that the file itself turns on, when the deployment names none. */
  activeProfiles: string[];
}

interface Setting {
  key: string;
  text: string;
  line: number;
}

const SPRING_FILE = /^(?:application|bootstrap)(?:-([\w-]+))?\.(?:properties|ya?ml)$/;
const ON_PROFILE = /^spring\.(config\.activate\.on-profile|profiles)$/;

export const springParser: Parser<SpringFacts> = {
  name: 'spring-properties',
  matches: (path) => SPRING_FILE.test(fileNameOf(path)) && /(^|\/)(resources|config)\//.test(path),
  parse(file) {
    const documents = isYamlPath(file.path) ? yamlSettings(file) : propertiesSettings(file.text);
    const fileProfile = SPRING_FILE.exec(fileNameOf(file.path))?.[1];
    const properties = documents.flatMap((settings) => {
      const profile = settings.find(({ key }) => ON_PROFILE.test(key))?.text ?? fileProfile;
      return settings.map(({ key, text, line }): Property => {
        // Quarkus writes the profile in front of the key.
        const [, inKey, rest = key] = /^%([\w-]+)\.(.*)/.exec(key) ?? [];
        return { key: rest, line, profile: inKey ?? profile, placeholders: placeholdersIn(text) };
      });
    });
    const active = documents.flat().filter(({ key }) => key.startsWith('spring.profiles.active'));
    return {
      properties,
      activeProfiles: active.flatMap(({ text }) => text.replace(/^\$\{[^:}]*:?/, '').match(/[\w-]+/g) ?? []),
    };
  },
};

function yamlSettings(file: SourceFile): Setting[][] {
  // Maven fills in `@name@` before anything reads the file as YAML.
  const text = file.text.replace(/(: *)@[\w.-]+@/g, '$1filtered');
  return parseDocuments({ ...file, text }).map((doc) => flatten(doc, ''));
}

function flatten(doc: Doc, key: string): Setting[] {
  const inner = [
    ...entriesOf(doc).flatMap(([name, value]) => flatten(value, key === '' ? name : `${key}.${name}`)),
    ...itemsOf(doc).flatMap((item) => flatten(item, key)),
  ];
  return inner.length > 0 ? inner : [{ key, text: textOf(doc) ?? '', line: doc.site.line }];
}

function propertiesSettings(text: string): Setting[][] {
  const documents: Setting[][] = [[]];
  let open: Setting | undefined;
  text.split('\n').forEach((written, index) => {
    const [, key, value = ''] = /^\s*([^#!=:\s][^=:\s]*)\s*[=:]?\s*(.*)/.exec(written) ?? [];
    if (open) open.text = open.text.slice(0, -1) + written.trim();
    else if (/^[#!]---\s*$/.test(written)) documents.push([]);
    else if (key !== undefined) documents.at(-1)?.push((open = { key, text: value, line: index + 1 }));
    if (!written.endsWith('\\')) open = undefined;
  });
  return documents;
}

/** Keeps only the keys, joined by colons as .NET joins them. */
export const appSettingsParser: Parser<Facts & { keys: string[] }> = {
  name: 'appsettings',
  matches: (path) => /^appsettings(\.\w+)?\.json$/i.test(fileNameOf(path)),
  parse: ({ text }) => ({ keys: keysOf(parseJson(text), '') }),
};

function keysOf(value: unknown, prefix: string): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    prefix + key,
    ...keysOf(inner, `${prefix}${key}:`),
  ]);
}
