import type { Facts, Parser } from '../../../model/project.js';
import { elementsIn, parseXmlRoot } from '../../../syntax/document/xml.js';

/** The other projects that a `.csproj` refers to, as paths relative to it. */
export const projectFileParser: Parser<Facts & { references: string[] }> = {
  name: 'csproj',
  matches: () => false,
  parse({ text }) {
    if (!text.includes('ProjectReference')) return undefined;
    const references = elementsIn(parseXmlRoot(text))
      .flatMap(elementsIn)
      .filter(({ name }) => name === 'ProjectReference')
      .flatMap(({ attributes }) => attributes.Include?.replaceAll('\\', '/') ?? []);
    return { references };
  },
};
