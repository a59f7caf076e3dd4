// A chart or an operator that cannot be seen is given an image and variables, nearly always in the same few shapes.
import type { Site } from '../../../api/index.js';
import { isPublic, parseImage } from '../../../bind/image/reference.js';
import { isDefined, unique } from '../../../model/collections.js';
import type { Opening } from '../../../model/deployment.js';
import {
  childrenOf,
  entriesOf,
  field,
  fieldsOf,
  itemsOf,
  textOf,
  type Doc,
} from '../../../model/document.js';
import { kindOf, nameOf, settingsOf, VARIABLES_KEY } from '../parse/kinds.js';
import { UNKNOWN } from '../parse/payload.js';
import type { Manifest } from './bundle.js';

/** A map of settings that names an image, and the keys that lead to it. */
interface Component {
  keys: string[];
  settings: Doc;
  image: string;
}

interface Variable {
  name: string;
  site: Site;
  value?: Doc;
}

const MAX_DEPTH = 6;
const VARIABLE_NAME = /^[A-Z][A-Z\d]*(_+[A-Za-z\d]+)*$|^[A-Za-z\d]+__\w+$/;
/** The values directly under such a key are those of the variables, and not the keys of a Secret. */
const PLAIN_VARIABLES = /^(extra_?)?env(ironment)?_?(var(iable)?s)?$/i;
/** Keys that say nothing about which component lies beneath them. */
const STRUCTURE = /^(controllers?|containers?|deployments?|main|app)$/;

/** The workloads that a release or a custom resource stands for, as far as its settings describe them. */
export function describedWorkloads(manifest: Manifest): Manifest[] {
  const { doc } = manifest;
  const settings = settingsOf(doc);
  if (!settings) return [];
  const components = componentsIn(settings, []);
  return components.map((component) => {
    const groups = [field(settings, 'global'), component.settings].flatMap(variableGroups);
    const ownKeys = components.length > 1 ? component.keys.filter((key) => !STRUCTURE.test(key)) : [];
    const name = textOf(component.settings, 'nameOverride') ?? ownKeys.at(-1) ?? nameOf(doc);
    return {
      ...manifest,
      doc: workloadOf(kindOf(doc), name, component, groups.flatMap(variablesIn)),
      openings: [...(manifest.openings ?? []), ...groups.flatMap(sourcesIn)],
    };
  });
}

function componentsIn(settings: Doc, keys: string[]): Component[] {
  if (keys.length > MAX_DEPTH || field(settings, 'enabled')?.value === false) return [];
  const image = imageOf(field(settings, 'image'));
  const own = image === undefined || isPublic(parseImage(image)) ? [] : [{ keys, settings, image }];
  const inner = entriesOf(settings).filter(([key]) => key !== 'global' && !/^[._]|^x-/.test(key));
  return [...own, ...inner.flatMap(([key, entry]) => componentsIn(entry, [...keys, key]))];
}

function imageOf(image: Doc | undefined): string | undefined {
  if (!fieldsOf(image)) return textOf(image);
  const repository = textOf(image, 'repository') ?? textOf(image, 'name');
  // A placeholder such as `{{ image }}` is an empty map to YAML.
  if (repository === undefined) return entriesOf(image).length === 0 ? UNKNOWN : undefined;
  const path = [textOf(image, 'registry'), repository].filter(Boolean).join('/');
  return `${path}:${textOf(image, 'tag') ?? UNKNOWN}`;
}

type Group = [key: string, contents: Doc];

function variableGroups(settings: Doc | undefined): Group[] {
  return entriesOf(settings).filter(([key]) => VARIABLES_KEY.test(key));
}

function variablesIn([key, contents]: Group): Variable[] {
  const isPlain = PLAIN_VARIABLES.test(key);
  const fromMap = entriesOf(contents).flatMap(([name, entry]): Variable[] => {
    const isScalar = textOf(entry) !== undefined;
    if (!VARIABLE_NAME.test(name) && !(isPlain && isScalar)) return variablesIn([name, entry]);
    const value = isScalar ? entry : field(entry, 'value');
    return [{ name, site: entry.site, value: isPlain ? value : undefined }];
  });
  const fromList = itemsOf(contents).flatMap((item): Variable[] => {
    const name = field(item, 'name');
    const text = textOf(name);
    if (!name || text === undefined || !(isPlain || VARIABLE_NAME.test(text))) return variablesIn(['', item]);
    return [{ name: text, site: name.site, value: field(item, 'value') }];
  });
  // A name may stand alone, as an item of a list or as the alias of a secret.
  const alone = textOf(contents) ?? '';
  return [
    ...fromMap,
    ...fromList,
    ...(VARIABLE_NAME.test(alone) ? [{ name: alone, site: contents.site }] : []),
  ];
}

/** The parts of a group that name no variable are taken to name a whole Secret or ConfigMap. */
function sourcesIn([key, contents]: Group): Opening[] {
  const namesNone = (part: Doc): boolean => variablesIn([key, part]).length === 0 && textsIn(part).length > 0;
  const parts = [
    ...entriesOf(contents).map(([name, entry]) => ({ ...entry, value: { [name]: entry } })),
    ...itemsOf(contents).map((item) => ({ ...item, value: [item] })),
  ];
  return (parts.length > 0 ? parts : [contents]).filter(namesNone).map((part) => {
    const names = unique(entriesOf(part).map(([name]) => `.${name}`));
    return { site: part.site, reason: `\`${key}${names.join('')}\` may bring in variables from elsewhere` };
  });
}

function textsIn(doc: Doc): string[] {
  if (typeof doc.value === 'string') return doc.value === '' ? [] : [doc.value];
  return childrenOf(doc).flatMap(textsIn);
}

function workloadOf(kind: string, name: string, { settings, image }: Component, variables: Variable[]): Doc {
  const { site } = field(settings, 'image') ?? settings;
  const text = (value: string): Doc => ({ site, value });
  const map = (fields: Record<string, Doc | undefined>): Doc => ({
    site,
    value: Object.fromEntries(Object.entries(fields).filter((entry): entry is Group => isDefined(entry[1]))),
  });
  const env = variables.map((variable) =>
    map({ name: { site: variable.site, value: variable.name }, value: variable.value ?? text(UNKNOWN) }),
  );
  const container = map({
    name: text(name),
    image: text(image),
    command: field(settings, 'command'),
    args: field(settings, 'args'),
    env: { site, value: env },
  });
  return map({
    kind: text(kind),
    metadata: map({ name: text(name) }),
    spec: map({ containers: { site, value: [container] } }),
  });
}
