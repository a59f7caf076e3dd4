// Rendered text, and where each of its lines comes from.
import type { Site } from '../../../../api/index.js';
import { mapChildren, type Doc } from '../../../../model/document.js';
import { LIMITS } from '../../../../model/limits.js';
import { parseDocuments } from '../../../../syntax/document/yaml.js';
import { asText, RenderError, Traced, type Data } from './value.js';

const BEFORE_KEY = /^\s*(- +)?["']?$/;
const BEFORE_NAME = /^\s*(- +)?(name|key): +["']?$/;

export class Output {
  private readonly lines = [''];
  private readonly sites: (Site | undefined)[] = [undefined];
  private size = 0;

  /** Adds a template's own text, whose lines follow on from `site`. */
  writeText(text: string, siteOf: (offset: number) => Site | undefined): void {
    this.append(text, siteOf, () => false);
  }

  /**
   * Adds what an action yields. A line is placed where its key was written. In a loop, the `name` of a list
   * item counts as its key, since the values file is then where someone would go to rename it.
   */
  writeValue(data: Data, site: Site, isInLoop: boolean): void {
    const sites = data instanceof Traced ? data.sites : [];
    const isFromValues = sites[0] !== undefined && !sites[0].path.includes('templates/');
    const takesOver = (line: string): boolean =>
      BEFORE_KEY.test(line) || (isInLoop && isFromValues && BEFORE_NAME.test(line));
    this.append(asText(data), (offset) => sites[offset] ?? site, takesOver);
  }

  isAtStartOfLine(): boolean {
    return this.lines.at(-1)?.trim() === '';
  }

  toTraced(): Traced {
    return new Traced(this.lines.join('\n'), this.sites);
  }

  private append(
    text: string,
    siteOf: (offset: number) => Site | undefined,
    takesOver: (lineSoFar: string) => boolean,
  ): void {
    this.size += text.length;
    if (this.size > LIMITS.fileBytes) throw new RenderError('its output is too large');
    const [first = '', ...rest] = text.split('\n');
    const last = this.lines.length - 1;
    const soFar = this.lines[last] ?? '';
    if (first.trim() !== '' && (soFar.trim() === '' || takesOver(soFar))) this.sites[last] = siteOf(0);
    this.lines[last] = soFar + first;
    rest.forEach((line, index) => {
      this.lines.push(line);
      this.sites.push(siteOf(index + 1));
    });
  }
}

/** Carries positions through a string function, by finding each line of its result in its input. */
export function retrace(result: string, input: Traced): Traced {
  const before = input.text.split('\n').map((line) => line.trim());
  let at = 0;
  const sites = result.split('\n').map((line) => {
    // Such functions add or trim a few lines at most.
    const ahead = before.slice(at, at + 5).indexOf(line.trim());
    if (ahead === -1 || line.trim() === '') return input.sites[Math.min(at, before.length - 1)];
    at += ahead + 1;
    while (before[at] === '') at++;
    return input.sites[before.lastIndexOf(line.trim(), at - 1)];
  });
  return new Traced(result, sites);
}

/** Parses rendered YAML into documents that point at what was written. Throws `ParseError`. */
export function parseTraced({ text, sites }: Traced, fallback: Site): Doc[] {
  const relocate = (doc: Doc): Doc =>
    mapChildren({ ...doc, site: sites[doc.site.line - 1] ?? fallback, tag: undefined }, relocate);
  return parseDocuments({ path: fallback.path, text }).map(relocate);
}
