// A service whose variables are evaluated, as the template that the framework would make of it.
import { digestOf, entriesOf, field, fieldsOf, oneOrMany, type Doc } from '../../../model/document.js';
import type { Resource, TemplateFacts } from '../../cloudformation/parse/facts.js';
import { localPath } from '../../cloudformation/parse/functions.js';
import { referencesIn } from '../../cloudformation/parse/intrinsics.js';
import { readTemplate } from '../../cloudformation/parse/sections.js';
import { functionResource, logicalPrefix } from './functions.js';

export function templateOf(service: Doc): TemplateFacts {
  const functionParts = oneOrMany(field(service, 'functions'));
  const resourceParts = oneOrMany(field(service, 'resources'));
  const functions = functionParts.flatMap(entriesOf);
  const templates = resourceParts.map(readTemplate);
  const made = [
    ...functions
      .filter(([, doc]) => fieldsOf(doc))
      .map(([name, doc]) => functionResource(name, doc, service)),
    ...entriesOf(field(service, 'layers')).map(([name, doc]) => layerResource(name, doc)),
  ];
  // A resource with a function's logical id only adjusts that function.
  const written = templates
    .flatMap(({ resources }) => resources)
    .map((resource) =>
      made.some(({ name }) => name === resource.name)
        ? { ...resource, workloads: [], described: undefined }
        : resource,
    );
  const parts = [
    ...functionParts,
    ...functions.map(([, doc]) => doc),
    ...resourceParts,
    ...resourceParts.map((part) => field(part, 'Resources')),
  ];
  const isPartlyUnknown = parts.some((part) => typeof part?.value === 'string');
  return {
    parameters: templates.flatMap(({ parameters }) => parameters),
    resources: [...made, ...written],
    outputs: templates.flatMap(({ outputs }) => outputs),
    otherReferences: ['provider', 'stepFunctions'].flatMap((key) => referencesIn(field(service, key))),
    // The framework and its plugins add resources of their own.
    isOpen: true,
    incomplete: isPartlyUnknown
      ? 'some of its functions or resources come from a source that cannot be read'
      : undefined,
  };
}

function layerResource(name: string, definition: Doc): Resource {
  return {
    name: `${logicalPrefix(name)}LambdaLayer`,
    type: 'AWS::Lambda::LayerVersion',
    site: definition.site,
    digest: digestOf(definition),
    references: [],
    generates: [],
    workloads: [],
    layerPath: localPath(field(definition, 'path')),
  };
}
