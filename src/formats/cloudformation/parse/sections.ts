// Reads the sections of a template into facts.
import { digest } from '../../../model/digest.js';
import {
  digestOf,
  entriesOf,
  field,
  fieldsOf,
  itemsOf,
  oneOrMany,
  textOf,
  type Doc,
} from '../../../model/document.js';
import { containersOf } from './containers.js';
import type { NestedStack, Output, Resource, TemplateFacts, Workload } from './facts.js';
import { functionOf, localPath } from './functions.js';
import { generatedBy } from './generated.js';
import { callOf, patternOf, referencesIn, referenceTo } from './intrinsics.js';
import { describe } from './settings.js';

/** AWS's own transforms add no variables, and no resources that cannot be foreseen. */
const KNOWN_TRANSFORM = /^AWS::(?:Serverless-|LanguageExtensions|SecretsManager-|CodeDeployBlueGreen)/;
const FUNCTION_TYPE = /^AWS::(?:Serverless|Lambda)::Function$/;
const LAYER_TYPE = /^AWS::(?:Serverless|Lambda)::LayerVersion$/;
const STACK_TYPE = /^AWS::(?:Serverless::Application|CloudFormation::Stack)$/;

export function readTemplate(root: Doc): TemplateFacts {
  const macro = oneOrMany(field(root, 'Transform')).find((item) => !KNOWN_TRANSFORM.test(textOf(item) ?? ''));
  const sections = [root, ...['Parameters', 'Resources', 'Outputs'].map((key) => field(root, key))];
  const isComputed = sections.some((section) => entriesOf(section).some(([key]) => key.startsWith('Fn::')));
  const resources = declarationsIn(root, 'Resources').map(([name, doc]) => resourceOf(name, doc, root));
  const openings = macro ? [{ site: macro.site, reason: 'a macro rewrites its template' }] : [];
  for (const workload of resources.flatMap(({ workloads }) => workloads)) workload.openings.push(...openings);
  return {
    parameters: declarationsIn(root, 'Parameters').map(([name, doc]) => ({
      name,
      site: doc.site,
      digest: digestOf(doc),
      isRequired: !field(doc, 'Default'),
    })),
    resources,
    outputs: declarationsIn(root, 'Outputs').map(([name, doc]) => outputOf(name, doc)),
    otherReferences: ['Conditions', 'Rules'].flatMap((key) =>
      declarationsIn(root, key).flatMap(([, doc]) => referencesIn(doc)),
    ),
    isOpen: macro !== undefined || isComputed || field(root, 'Modules') !== undefined,
    incomplete: isComputed ? 'what `Fn::ForEach` or `Fn::Transform` adds to it is not analysed' : undefined,
  };
}

function declarationsIn(root: Doc, section: string): [string, Doc][] {
  return entriesOf(field(root, section)).filter(([name]) => !name.startsWith('Fn::'));
}

function resourceOf(name: string, doc: Doc, root: Doc): Resource {
  const type = textOf(doc, 'Type') ?? '';
  const properties = field(doc, 'Properties');
  const globals = globalsFor(doc, type, root);
  const dependsOn = field(doc, 'DependsOn');
  const dependencies = [...(dependsOn ? [dependsOn] : []), ...itemsOf(dependsOn)];
  return {
    name,
    type,
    site: doc.site,
    digest: digest(digestOf(doc) + digestOf(globals)),
    references: [
      ...[properties, globals, field(doc, 'Connectors')].flatMap(referencesIn),
      ...dependencies
        .flatMap((item) => referenceTo(textOf(item), item.site))
        .map((one) => ({ ...one, onlyOrders: true })),
    ],
    generates: generatedBy(name, doc, globals),
    workloads: workloadsOf(name, type, doc, globals),
    described: describe(doc, globals),
    layerPath: LAYER_TYPE.test(type)
      ? localPath(field(properties, 'ContentUri') ?? field(properties, 'Content'))
      : undefined,
    nested: STACK_TYPE.test(type) ? nestedStackOf(properties) : undefined,
  };
}

function globalsFor(resource: Doc, type: string, root: Doc): Doc | undefined {
  const globals = field(root, 'Globals', type.replace('AWS::Serverless::', ''));
  const ignore = field(resource, 'IgnoreGlobals');
  if (!globals || textOf(ignore) === '*') return undefined;
  const ignored = itemsOf(ignore).map((item) => textOf(item));
  if (ignored.length === 0) return globals;
  return {
    ...globals,
    value: Object.fromEntries(entriesOf(globals).filter(([key]) => !ignored.includes(key))),
  };
}

function workloadsOf(name: string, type: string, doc: Doc, globals: Doc | undefined): Workload[] {
  if (FUNCTION_TYPE.test(type)) return [functionOf(name, doc, globals)];
  return type === 'AWS::ECS::TaskDefinition' ? containersOf(name, field(doc, 'Properties')) : [];
}

function nestedStackOf(properties: Doc | undefined): NestedStack | undefined {
  const path = localPath(field(properties, 'Location') ?? field(properties, 'TemplateURL'));
  if (path === undefined) return undefined;
  const given = field(properties, 'Parameters');
  const entries = entriesOf(given);
  const isComputed = callOf(given) !== undefined || entries.some(([name]) => name.startsWith('Fn::'));
  if (isComputed || (given?.value && !fieldsOf(given))) return { path };
  return {
    path,
    arguments: entries.map(([name, doc]) => ({ name, site: doc.site, references: referencesIn(doc) })),
  };
}

function outputOf(name: string, doc: Doc): Output {
  const references = ['Value', 'Export'].flatMap((key) => referencesIn(field(doc, key)));
  const exportedAs = patternOf(field(doc, 'Export', 'Name'));
  return { name, site: doc.site, digest: digestOf(field(doc, 'Value')), references, exportedAs };
}
