// The images that Compose files build, for the deployments elsewhere that run them.
import { fileNameOf, folderOf } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../document/document.js';
import { isYamlPath, parseDocuments } from '../document/yaml.js';
import { expand } from '../template/placeholders.js';
import { argumentOf, buildFacts, dockerRecipe, type Build, type BuildFacts } from './facts.js';

export const composeBuildParser: Parser<BuildFacts> = {
  name: 'compose-builds',
  matches: (path) => isYamlPath(path) && fileNameOf(path).includes('compose'),
  parse(file) {
    if (!/^services:/m.test(file.text) || !file.text.includes('build:')) return undefined;
    const services = parseDocuments(file).flatMap((doc) => entriesOf(field(doc, 'services')));
    return buildFacts(services.flatMap(([name, service]) => buildsOf(name, service, folderOf(file.path))));
  },
};

function buildsOf(name: string, service: Doc, folder: string): Build[] {
  const build = field(service, 'build');
  if (!build) return [];
  const args = field(build, 'args');
  const recipe = dockerRecipe(folder, {
    context: interpolated(build) ?? interpolated(build, 'context'),
    dockerfile: interpolated(build, 'dockerfile'),
    target: interpolated(build, 'target'),
    args: [
      ...entriesOf(args).map(([key, value]): [string, string | undefined] => [key, interpolated(value)]),
      ...itemsOf(args).map((item) => argumentOf(interpolated(item) ?? '')),
    ],
  });
  if (!recipe) return [];
  const image = interpolated(service, 'image');
  const { site } = build;
  return [image === undefined ? { ...recipe, site, image: name, unnamed: true } : { ...recipe, site, image }];
}

function interpolated(doc: Doc, ...keys: string[]): string | undefined {
  const text = textOf(doc, ...keys);
  return text && expand(text, () => undefined);
}
