// A settings library that also loads a file finds in a mounted one what the environment no longer has.
import { type ConfigValue, configValuesParser } from '../../code/settings/config-values.js';
import { FILE_MAY_HOLD_IT } from '../../code/settings/layer.js';
import { foldName } from '../../conventions/words.js';
import type { Analysis } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { digest } from '../../model/digest.js';
import { entriesOf, field, textOf } from '../../model/document.js';
import { defineQuery, type Facts, type Parser } from '../../model/project.js';
import type { Read } from '../../model/read.js';
import { parseDocuments } from '../../syntax/document/yaml.js';

const SETTINGS_FORMAT = /\.(ya?ml|json|toml)$/;

/** The settings in each file that a manifest's ConfigMaps and Secrets hold. Only digests of their keys are kept. */
const embeddedSettingsParser: Parser<Facts & { files: [name: string, keys: string[]][] }> = {
  name: 'embedded-settings',
  matches: () => false,
  parse: (file) => ({
    files: parseDocuments(file)
      .flatMap((doc) => ['data', 'stringData'].flatMap((part) => entriesOf(field(doc, part))))
      .filter(([name]) => SETTINGS_FORMAT.test(name))
      .map(([path, contents]) => [
        path,
        keysOf(configValuesParser.parse({ ...file, path, text: textOf(contents) ?? '' })),
      ]),
  }),
};

function keysOf(facts: { values: ConfigValue[] } | undefined): string[] {
  return (facts?.values ?? [])
    .filter(({ value }) => value && value.state !== 'empty')
    .map(({ key }) => digest(foldName(key)));
}

/** `name` is that of the key, where the file is a manifest that holds others. */
const keysIn = defineQuery(
  'mounted-setting-keys',
  (project, { path, name }: { path: string; name?: string }): string[] => {
    if (project.kindOf(path) !== 'file') return [];
    if (name === undefined) return keysOf(project.facts(configValuesParser, path));
    return project.facts(embeddedSettingsParser, path)?.files.find(([key]) => key === name)?.[1] ?? [];
  },
);

/** `APP_LOGIN_ISSUER` is `login.issuer`, with or without the prefix that the library adds. */
export function isInMountedSettings(read: Read, { deployment, setId }: Service, head: Analysis): boolean {
  if (read.elsewhere !== FILE_MAY_HOLD_IT) return false;
  const edges = head.sets.find(({ id }) => id === setId)?.edges ?? [];
  const embedded = edges
    .filter(({ to, rule }) => to === deployment.id && rule === 'VolumeMountRule')
    .flatMap(({ from }) => head.graph.nodes.get(from) ?? [])
    .map(({ site, name }) => ({ path: site.path, name }));
  const mounted = (deployment.runs.mounts ?? []).map(({ source }) => ({ path: source, name: undefined }));
  const wanted = [read.name, read.name.replace(/^[^_]+_/, '')].map((name) => digest(foldName(name)));
  return [...embedded, ...mounted]
    .filter(({ path, name = path }) => SETTINGS_FORMAT.test(name))
    .some((file) => head.project.ask(keysIn, file).some((key) => wanted.includes(key)));
}
