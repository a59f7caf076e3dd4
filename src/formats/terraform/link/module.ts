// What the files of one folder declare.
import type { Site } from '../../../api/index.js';
import { gap, reportGaps } from '../../../model/gap.js';
import { resolvePath } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import {
  attributeAt,
  attributesOf,
  literalText,
  type Attribute,
  type Block,
} from '../../../syntax/hcl/syntax.js';
import { terraformParser } from '../parse/parsers.js';

export type Kind = 'variable' | 'local' | 'output' | 'resource' | 'data' | 'ephemeral' | 'action' | 'module';

/** An attribute with its file, which after an override is not its block's. */
export interface Argument extends Attribute {
  path: string;
}

export interface Declaration {
  kind: Kind;
  /** How expressions name it: `var.size`, `aws_db_instance.main`, `data.aws_region.here`. */
  address: string;
  name: string;
  /** Of a resource or a data source. */
  type?: string;
  site: Site;
  /** A local has one, called `value`. */
  attributes: Argument[];
}

export interface Module {
  folder: string;
  declarations: Map<string, Declaration>;
  /** Those that repeat an address outside an override file. */
  duplicates: Declaration[];
  /** The blocks that declare nothing: `terraform`, `provider`, `moved`… */
  settings: (Block & { path: string })[];
  /** Its source is elsewhere, so it may declare anything. */
  open: boolean;
  /** The files that cannot be read. A name is then missing only where the change took it away. */
  unread: string[];
  /** A tool adds files to it, so a name is missing only where the change took it away. */
  partial: boolean;
}

/** The arguments of a module call that are not inputs. */
export const META_ARGUMENTS = new Set([
  'source',
  'version',
  'count',
  'for_each',
  'providers',
  'depends_on',
  'lifecycle',
]);

const OVERRIDE_FILE = /[/_]override\.(tf|tofu)(\.json)?$|^override\./;
/** What a tool turns into further files of the module before Terraform runs. */
const GENERATOR_FILE = /\.tf\.(j2|jinja2?|tpl|tmpl|template|erb|in|jsonnet)$|\.tm(\.hcl)?$/;

export function readModule(project: Project, folder: string): Module {
  const { files, pointers } = project.list(folder);
  const unread = configurationFiles(pointers);
  const partial = files.some((path) => GENERATOR_FILE.test(path));
  const module: Module = {
    folder,
    declarations: new Map(),
    duplicates: [],
    settings: [],
    open: false,
    unread,
    partial,
  };
  for (const path of configurationFiles(files)) {
    const facts = project.facts(terraformParser, path);
    if (!facts) unread.push(path);
    for (const block of facts?.blocks ?? []) addBlock(module, block, path);
  }
  reportGaps(
    unread.map((path) => gap('file-skipped', path, 'cannot be read, so its module may declare more')),
  );
  return module;
}

export function isSeenWhole({ open, unread }: Module): boolean {
  return !open && unread.length === 0;
}

/** In the order in which they apply. OpenTofu reads `a.tofu` in place of `a.tf`. */
export function configurationFiles(files: string[]): string[] {
  const isShadowed = (path: string): boolean =>
    /\.tf(\.json)?$/.test(path) && files.includes(path.replace(/\.tf(\.json)?$/, '.tofu$1'));
  return files
    .filter((path) => terraformParser.matches(path) && !isShadowed(path))
    .sort((a, b) => Number(OVERRIDE_FILE.test(a)) - Number(OVERRIDE_FILE.test(b)));
}

function addBlock(module: Module, block: Block, path: string): void {
  const declarations = declarationsIn(block, path);
  if (declarations.length === 0 || block.type === 'check') module.settings.push({ ...block, path });
  for (const declaration of declarations) {
    const earlier = module.declarations.get(declaration.address);
    if (earlier && !OVERRIDE_FILE.test(path)) module.duplicates.push(declaration);
    const kept = earlier?.attributes.filter(({ name }) => !argumentOf(declaration, name)) ?? [];
    const attributes = [...kept, ...declaration.attributes];
    module.declarations.set(declaration.address, { ...(earlier ?? declaration), attributes });
  }
}

function declarationsIn(block: Block, path: string): Declaration[] {
  const [first = '', second = ''] = block.labels;
  const common = {
    site: { path, line: block.line },
    attributes: block.attributes.map((attribute) => ({ ...attribute, path })),
  };
  switch (block.type) {
    case 'variable':
      return [{ ...common, kind: 'variable', address: `var.${first}`, name: first }];
    case 'output':
    case 'module':
      return [{ ...common, kind: block.type, address: `${block.type}.${first}`, name: first }];
    case 'resource':
      return [{ ...common, kind: 'resource', address: `${first}.${second}`, type: first, name: second }];
    case 'data':
    case 'ephemeral':
    case 'action':
      return [
        {
          ...common,
          kind: block.type,
          address: `${block.type}.${first}.${second}`,
          type: first,
          name: second,
        },
      ];
    case 'locals':
      return block.attributes.map((local) => localOf(local, path));
    case 'check':
      return scopedDataSources(block).flatMap((data) => declarationsIn(data, path));
    default:
      return [];
  }
}

function localOf({ name, line, value }: Attribute, path: string): Declaration {
  const attributes = [{ name: 'value', line, value, path }];
  return { kind: 'local', address: `local.${name}`, name, site: { path, line }, attributes };
}

function scopedDataSources(check: Block): Block[] {
  return attributesOf(attributeAt(check.attributes, 'data')).flatMap((type) =>
    attributesOf(type.value).map(({ name, line, value }) => ({
      type: 'data',
      labels: [type.name, name],
      line,
      attributes: attributesOf(value),
    })),
  );
}

export function declared(module: Module, kind: Kind): Declaration[] {
  return [...module.declarations.values()].filter((declaration) => declaration.kind === kind);
}

export function argumentOf({ attributes }: Declaration, name: string): Argument | undefined {
  return attributes.findLast((attribute) => attribute.name === name);
}

export function repetitionOf(declaration: Declaration): 'count' | 'for_each' | undefined {
  return (['count', 'for_each'] as const).find((name) => argumentOf(declaration, name));
}

function sourceOf(call: Declaration): string {
  return literalText(argumentOf(call, 'source')?.value) ?? '';
}

/** The folder that a call names. Undefined for a remote module, or one outside the repository. */
export function localSourceOf(project: Project, call: Declaration, folder: string): string | undefined {
  const source = sourceOf(call).replaceAll('\\', '/');
  const path = source ? resolvePath(folder, source) : undefined;
  if (path === undefined || /^\.\.?(\/|$)/.test(source)) return path;
  // Terraform 0.11 did not insist on the leading `./`.
  return project.kindOf(path) === 'folder' ? path : undefined;
}

/** `terraform-aws-modules/lambda/aws` for that module, whether it is taken from the registry or from git. */
export function registryNameOf(call: Declaration): string {
  const source = sourceOf(call)
    .replace(/\?.*/, '')
    .replace(/^registry\.(terraform\.io|opentofu\.org)\//, '');
  const git = /github\.com[:/]([\w-]+)\/terraform-([a-z]+)-([\w-]+?)(?:\.git)?(\/\/.*)?$/s.exec(source);
  return (git ? `${git[1] ?? ''}/${git[3] ?? ''}/${git[2] ?? ''}${git[4] ?? ''}` : source).toLowerCase();
}
