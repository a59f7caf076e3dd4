// The JSON and YAML files that go with a template: its parameters, the data that it loads, and `azure.yaml`.
import type { Site } from '../../../api/index.js';
import { type Doc, entriesOf, field, textOf } from '../../../model/document.js';
import { unlessBroken } from '../../../model/errors.js';
import { childOf, folderOf, resolvePath } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';

export const dataParser: Parser<Facts & { doc?: Doc }> = {
  name: 'bicep-data',
  mayHoldSecrets: true,
  matches: () => false,
  parse: (file) => ({ doc: unlessBroken(() => parseDocuments(file)[0]) }),
};

export interface AzdService {
  name: string;
  site: Site;
  folder: string;
  resourceName?: string;
  context: string;
  dockerfile: string;
  target?: string;
  /** It says how to build an image, which a service on App Service otherwise does not have. */
  hasDocker: boolean;
}

export const azdParser: Parser<Facts & { services: AzdService[] }> = {
  name: 'azd-project',
  matches: () => false,
  parse(file) {
    const [doc] = parseDocuments(file);
    const services = entriesOf(field(doc, 'services')).flatMap(([name, service]): AzdService[] => {
      const from = (folder: string, written: string): string | undefined =>
        resolvePath(folder, written.replaceAll('\\', '/'));
      const project = textOf(service, 'project')?.replace(/\.[cf]sproj$/, '/..');
      const folder = project === undefined ? undefined : from(folderOf(file.path), project);
      if (folder === undefined) return [];
      const docker = field(service, 'docker');
      return [
        {
          name,
          site: service.site,
          folder,
          resourceName: textOf(service, 'resourceName'),
          context: from(folder, textOf(docker, 'context') ?? '.') ?? folder,
          dockerfile: from(folder, textOf(docker, 'path') ?? 'Dockerfile') ?? childOf(folder, 'Dockerfile'),
          target: textOf(docker, 'target'),
          hasDocker: docker !== undefined,
        },
      ];
    });
    return { services };
  },
};
