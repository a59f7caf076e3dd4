import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { ParseError } from '../../../model/errors.js';
import type { Facts, Parser } from '../../../model/project.js';

/** The other projects that a `.csproj` refers to, as paths relative to it. */
export const projectFileParser: Parser<Facts & { references: string[] }> = {
  name: 'csproj',
  matches: () => false,
  parse({ text }) {
    if (!text.includes('ProjectReference')) return undefined;
    const references = elementsIn(rootOf(text))
      .flatMap(elementsIn)
      .filter(({ name }) => name === 'ProjectReference')
      .flatMap(({ attributes }) => attributes.Include?.replaceAll('\\', '/') ?? []);
    return { references };
  },
};

function rootOf(text: string): XmlElement | null {
  try {
    return parseXml(text).root;
  } catch {
    throw new ParseError('invalid XML');
  }
}

function elementsIn(element: XmlElement | null): XmlElement[] {
  return element?.children.filter((node) => node instanceof XmlElement) ?? [];
}
