import type { SourceFile } from '../../../api/index.js';
import { isDefined } from '../../../model/collections.js';
import { entriesOf, field, fieldsOf, itemsOf, oneOrMany, textOf, type Doc } from '../../../model/document.js';
import { unlessBroken } from '../../../model/errors.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Parser } from '../../../model/project.js';
import { isYamlPath, parseDocuments } from '../../../syntax/document/yaml.js';
import { isSubstitution, parseTemplate, type Template } from '../../../syntax/dotenv/interpolation.js';
import type { ComposeFacts, ComposeService, Include } from './facts.js';
import { concealedLeaves, settingsOf } from './settings.js';

const COMPOSE_NAME = /(?:^|[._-])compose[._-]/;
const TOP_LEVEL_KEY = /^(?:version|name|include|services|networks|volumes|configs|secrets|models|x-.*)$/;
const DECLARED_KINDS = ['volume', 'network', 'secret', 'config'] as const;
const TELLING_KEYS = ['build', 'environment', 'env_file', 'extends', 'depends_on'];

export const composeParser: Parser<ComposeFacts> = {
  name: 'compose',
  matches: isYamlPath,
  parse(file) {
    if (!/^["']?(?:services|include)["']?[ \t]*:/m.test(file.text)) return undefined;
    const root = COMPOSE_NAME.test(fileNameOf(file.path)) ? parseDocuments(file)[0] : recognise(file);
    const services = field(root, 'services');
    if (!fieldsOf(services) && !field(root, 'include')) return undefined;
    return {
      services: entriesOf(services).map(([name, doc]) => serviceOf(name, doc)),
      includes: itemsOf(field(root, 'include')).map(includeOf),
      configs: entriesOf(field(root, 'configs')).flatMap(([name, doc]) => {
        const path = templateAt(doc, 'file');
        return path ? [{ name, file: path }] : [];
      }),
      declared: DECLARED_KINDS.flatMap((kind) =>
        entriesOf(field(root, `${kind}s`)).map(([name]) => ({ kind, name })),
      ),
      settings: entriesOf(root)
        .filter(([section]) => /^(name|volumes|networks|secrets|configs)$/.test(section))
        .flatMap(([section, doc]) => concealedLeaves('', doc).map((entry) => ({ section, ...entry })))
        .filter(({ values }) => values.flat().some(isSubstitution)),
    };
  },
};

/** Many tools have a `services` key, so a file with another name must look like Compose throughout. */
function recognise(file: SourceFile): Doc | undefined {
  if (fileNameOf(file.path).startsWith('values')) return undefined;
  return unlessBroken(() => {
    const [root] = parseDocuments(file);
    const isService = (doc: Doc): boolean =>
      textOf(doc, 'image') !== undefined || TELLING_KEYS.some((key) => field(doc, key));
    const isCompose =
      entriesOf(root).every(([key]) => TOP_LEVEL_KEY.test(key)) &&
      entriesOf(field(root, 'services')).some(([, doc]) => isService(doc));
    return isCompose ? root : undefined;
  });
}

function serviceOf(name: string, doc: Doc): ComposeService {
  const sections = entriesOf(doc).filter(([section]) => section !== 'extends' && !section.startsWith('x-'));
  return {
    name,
    site: doc.site,
    settings: sections.flatMap(([section, value]) => settingsOf(section, value)),
    removals: sections.flatMap(([section, value]) => removalsOf(section, value)),
    startsAfresh: replaces(doc) || undefined,
    extends: extensionOf(field(doc, 'extends')),
  };
}

function replaces({ tag }: Doc): boolean {
  return tag === '!reset' || tag === '!override';
}

function removalsOf(section: string, doc: Doc): ComposeService['removals'] {
  if (replaces(doc)) return [{ section }];
  return entriesOf(doc)
    .filter(([, value]) => replaces(value))
    .map(([key]) => ({ section, key }));
}

function extensionOf(doc: Doc | undefined): ComposeService['extends'] {
  const service = textOf(doc) ?? textOf(doc, 'service');
  if (!doc || service === undefined) return undefined;
  return { service, file: templateAt(doc, 'file'), site: (field(doc, 'service') ?? doc).site };
}

function includeOf(doc: Doc): Include {
  const templatesOf = (list: Doc | undefined): Template[] =>
    oneOrMany(list)
      .map((item) => templateAt(item))
      .filter(isDefined);
  return {
    paths: templatesOf(field(doc, 'path') ?? doc),
    site: doc.site,
    projectFolder: templateAt(doc, 'project_directory'),
    envFiles: templatesOf(field(doc, 'env_file')),
  };
}

function templateAt(doc: Doc, ...keys: string[]): Template | undefined {
  const text = textOf(doc, ...keys);
  return text === undefined ? undefined : parseTemplate(text);
}
