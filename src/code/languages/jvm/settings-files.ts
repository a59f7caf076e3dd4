// The files in which Spring, Quarkus and Micronaut applications keep the settings that the environment may override.
import type { SourceFile } from '../../../api/index.js';
import { entriesOf, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { valueOf, type Value } from '../../../model/value.js';
import { isYamlPath, parseDocuments } from '../../../syntax/document/yaml.js';
import { placeholdersIn, type Placeholder } from './placeholders.js';

export interface Property {
  key: string;
  line: number;
  /** The profile under which it applies. */
  profile?: string;
  placeholders: Placeholder[];
  /** Absent where it holds a placeholder. */
  value?: Value;
}

export interface SpringFacts extends Facts {
  properties: Property[];
  /** The profiles that the file itself turns on, when the deployment names none. */
  activeProfiles: string[];
  isQuarkus: boolean;
}

interface Setting {
  key: string;
  text: string;
  line: number;
}

const SPRING_FILE = /^(?:application|bootstrap|microprofile-config)(?:-([\w-]+))?\.(?:properties|ya?ml)$/;
const ON_PROFILE = /^spring\.(config\.activate\.on-profile|profiles)$/;

export const springParser: Parser<SpringFacts> = {
  name: 'spring-properties',
  matches: (path) => SPRING_FILE.test(fileNameOf(path)) && /(^|\/)(resources|config)\//.test(path),
  parse(file) {
    const documents = isYamlPath(file.path) ? yamlSettings(file) : propertiesSettings(file.text);
    const fileProfile = SPRING_FILE.exec(fileNameOf(file.path))?.[1];
    const properties = documents.flatMap((settings) => {
      const profile = settings.find(({ key }) => ON_PROFILE.test(key))?.text ?? fileProfile;
      return settings.flatMap((setting) => propertiesOf(setting, profile));
    });
    const active = documents.flat().filter(({ key }) => key.startsWith('spring.profiles.active'));
    return {
      properties,
      isQuarkus: documents.flat().some(({ key }) => /^(%|quarkus\.)/.test(key)),
      activeProfiles: active.flatMap(({ text }) => text.replace(/^\$\{[^:}]*:?/, '').match(/[\w-]+/g) ?? []),
    };
  },
};

/** One for each profile that the setting applies under. */
function propertiesOf({ key: written, text, line }: Setting, around: string | undefined): Property[] {
  // Quarkus writes the profiles in front of the key.
  const [, profiles = around, key = written] = /^%([\w,-]+)\.(.*)/.exec(written) ?? [];
  const placeholders = placeholdersIn(text);
  const property = { key, line, placeholders, value: placeholders.length === 0 ? valueOf(text) : undefined };
  return profiles?.split(/[,|]/).map((profile) => ({ ...property, profile: profile.trim() })) ?? [property];
}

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
