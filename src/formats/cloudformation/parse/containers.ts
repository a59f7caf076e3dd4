// The containers of an ECS task definition, in a template or in a file of their own.
import type { Command } from '../../../model/deployment.js';
import { itemsOf, type Doc } from '../../../model/document.js';
import { withoutSecrets } from '../../../model/secrets.js';
import { joined, listedEnvironment, property, unseen } from './environment.js';
import type { Workload } from './facts.js';
import { branchesOf, callOf, literalOf, patternOf } from './intrinsics.js';

export function containersOf(task: string, definition: Doc | undefined): Workload[] {
  const containers = branchesOf(property(definition, 'ContainerDefinitions'))
    .flatMap(itemsOf)
    .flatMap(branchesOf)
    .filter((container) => property(container, 'Image') ?? property(container, 'Name'));
  const taken = new Set<string>();
  return containers.map((container, index) => {
    const written = literalOf(property(container, 'Name'));
    const name = written === undefined || taken.has(written) ? `container-${index + 1}` : written;
    taken.add(name);
    return containerOf([task, name], container);
  });
}

export function commandOf(doc: Doc | undefined): Command | undefined {
  if (!doc || doc.value === null) return undefined;
  const isList = Array.isArray(doc.value) && !callOf(doc);
  const words = isList ? itemsOf(doc).map(wordOf) : ['*'];
  return { words: withoutSecrets(words), site: doc.site };
}

/** Outside `Fn::Sub`, a `${NAME}` is for the container's shell. */
function wordOf(doc: Doc): string {
  if (!callOf(doc) && typeof doc.value === 'string') return doc.value;
  return patternOf(doc)?.replaceAll('${!', '${') ?? '*';
}

function containerOf(names: string[], container: Doc): Workload {
  const files = branchesOf(property(container, 'EnvironmentFiles')).filter(
    (list) => itemsOf(list).length > 0 || (list.value !== null && !Array.isArray(list.value)),
  );
  return {
    platform: 'ecs',
    names,
    site: container.site,
    ...joined([
      ...files.map(({ site }) => unseen(site, 'it loads environment files from S3')),
      listedEnvironment(property(container, 'Environment')),
      listedEnvironment(property(container, 'Secrets'), true),
    ]),
    image: patternOf(property(container, 'Image')) ?? '*',
    entrypoint: commandOf(property(container, 'EntryPoint')),
    command: commandOf(property(container, 'Command')),
  };
}
