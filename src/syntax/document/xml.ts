import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { ParseError } from '../../model/errors.js';

/** Throws `ParseError`. */
export function parseXmlRoot(text: string): XmlElement | null {
  try {
    return parseXml(text, { ignoreUndefinedEntities: true }).root;
  } catch {
    throw new ParseError('invalid XML');
  }
}

/** Follows element names down from `element`, along every branch. */
export function elementsAt(element: XmlElement | null, ...names: string[]): XmlElement[] {
  return names.reduce(
    (parents, name) => parents.flatMap(elementsIn).filter((child) => child.name === name),
    element ? [element] : [],
  );
}

export function elementsIn(element: XmlElement | null): XmlElement[] {
  return element?.children.filter((node) => node instanceof XmlElement) ?? [];
}
