// Images that Maven and Gradle build without a Dockerfile, through Jib or Spring Boot's buildpacks.
import { fileNameOf, folderOf } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { elementsAt, parseXmlRoot } from '../../syntax/document/xml.js';
import { lineCounter } from '../../syntax/lines.js';
import { UNKNOWN } from '../../syntax/template/placeholders.js';
import { buildFacts, type BuildFacts } from './facts.js';

const PLUGIN = /jib-maven-plugin|cloud\.tools\.jib|\bjib\s*[.{]|bootBuildImage|build-image/;
/** Gradle's two languages have no grammar here; the setting is written in one of a few fixed ways. */
const GRADLE_IMAGE =
  /(?:\bto\s*(?:\.\s*|\{[^{}]*?)image|\bimageName(?:\.set\()?)\s*(?:=\s*)?["']([^"'\n]+)["']/;

export const jvmImageParser: Parser<BuildFacts> = {
  name: 'jvm-images',
  matches: (path) => /^(pom\.xml|build\.gradle(\.kts)?)$/.test(fileNameOf(path)),
  parse({ path, text }) {
    const plugin = PLUGIN.exec(text);
    if (!plugin) return undefined;
    const context = folderOf(path);
    const site = { path, line: lineCounter(text)(plugin.index) };
    const { image, name = fileNameOf(context) } = path.endsWith('.xml')
      ? readPom(text)
      : { image: GRADLE_IMAGE.exec(text)?.[1] };
    if (image === undefined) return buildFacts([{ context, site, image: name, unnamed: true }]);
    const named = image.replace(/\$\{(project\.)?(artifactId|name)\}|\$(project\.)?name\b/g, name);
    return buildFacts([{ context, site, image: named.replace(/\$\{[^{}]*\}|\$[\w.]+/g, UNKNOWN) }]);
  },
};

function readPom(text: string): { image?: string; name?: string } {
  const project = parseXmlRoot(text);
  const configurations = elementsAt(project, 'build', 'plugins', 'plugin', 'configuration');
  const [image] = configurations.flatMap((one) => [
    ...elementsAt(one, 'to', 'image'),
    ...elementsAt(one, 'image', 'name'),
  ]);
  const property = (whole: string, name: string): string =>
    elementsAt(project, 'properties', name)[0]?.text ?? whole;
  return {
    image: image?.text.trim().replace(/\$\{([^{}]*)\}/g, property),
    name: elementsAt(project, 'artifactId')[0]?.text,
  };
}
