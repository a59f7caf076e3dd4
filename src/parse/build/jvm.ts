// Images that Maven and Gradle build without a Dockerfile, through Jib or Spring Boot's buildpacks.
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { ParseError } from '../../model/errors.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { UNKNOWN } from '../template/placeholders.js';
import { buildFacts, type BuildFacts } from './facts.js';

const PLUGIN = /jib-maven-plugin|cloud\.tools\.jib|\bjib\s*[.{]|bootBuildImage|build-image/;
/** Gradle's two languages have no grammar here; the setting is written in one of a few fixed ways. */
const GRADLE_IMAGE = /(?:\bto\s*(?:\.|\{[^{}]*?)\s*image|\bimageName(?:\.set\()?)\s*=?\s*["']([^"'\n]+)["']/;

export const jvmImageParser: Parser<BuildFacts> = {
  name: 'jvm-images',
  matches: (path) => /^(pom\.xml|build\.gradle(\.kts)?)$/.test(fileNameOf(path)),
  parse({ path, text }) {
    const plugin = PLUGIN.exec(text);
    if (!plugin) return undefined;
    const context = folderOf(path);
    const site = { path, line: text.slice(0, plugin.index).split('\n').length };
    const { image, name = fileNameOf(context) } = path.endsWith('.xml')
      ? readPom(text)
      : { image: GRADLE_IMAGE.exec(text)?.[1] };
    if (image === undefined) return buildFacts([{ context, site, image: name, unnamed: true }]);
    const named = image.replace(/\$\{(project\.)?(artifactId|name)\}|\$(project\.)?name\b/g, name);
    return buildFacts([{ context, site, image: named.replace(/\$\{[^}]*\}|\$[\w.]+/g, UNKNOWN) }]);
  },
};

function readPom(text: string): { image?: string; name?: string } {
  const project = rootOf(text);
  const configurations = below(project, 'build', 'plugins', 'plugin', 'configuration');
  const [image] = configurations.flatMap((one) => [
    ...below(one, 'to', 'image'),
    ...below(one, 'image', 'name'),
  ]);
  const property = (whole: string, name: string): string =>
    below(project, 'properties', name)[0]?.text ?? whole;
  return {
    image: image?.text.trim().replace(/\$\{([^}]*)\}/g, property),
    name: below(project, 'artifactId')[0]?.text,
  };
}

function rootOf(text: string): XmlElement | null {
  try {
    return parseXml(text, { ignoreUndefinedEntities: true }).root;
  } catch {
    throw new ParseError('invalid XML');
  }
}

function below(element: XmlElement | null, ...names: string[]): XmlElement[] {
  return names.reduce(
    (parents, name) =>
      parents
        .flatMap(({ children }) => children)
        .filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
    element ? [element] : [],
  );
}
