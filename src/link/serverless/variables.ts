// Evaluates the variables of a service for its default stage. What cannot be known stays as it was written.
import { LIMITS } from '../../model/limits.js';
import { resolvePath } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import type { Site } from '../../model/site.js';
import { entriesOf, field, fieldsOf, itemsOf, textOf, type Doc } from '../../parse/document/document.js';
import { fragmentParser } from '../../parse/serverless/config.js';
import { choicesOf, piecesOf } from '../../parse/serverless/expression.js';

const DEFAULT_STAGE = 'dev';
const SOURCE = /^(\w+)(?:\((.*)\))?(?::(.*))?$/s;
const LITERAL = /^'(.*)'$|^"(.*)"$|^(true|false|-?\d+)$/s;

/** `absent` lets a fallback take over; `unknown` does not. */
type Found = Doc | 'absent' | 'unknown';

export class Evaluator {
  /** The `${self:…}` addresses that lead nowhere and have no fallback. */
  readonly missing: { address: string; site: Site }[] = [];
  private readonly active = new Set<Doc>();
  private steps = 0;

  constructor(
    private readonly project: Project,
    private readonly folder: string,
    private readonly root: Doc,
  ) {}

  evaluate(doc: Doc): Doc {
    this.spend(1);
    if (this.active.has(doc) || this.active.size > LIMITS.nesting) return { site: doc.site, value: '${?}' };
    this.active.add(doc);
    const result = this.evaluateContents(doc);
    this.active.delete(doc);
    return result;
  }

  private evaluateContents(doc: Doc): Doc {
    if (typeof doc.value === 'string') return this.interpolate(doc.value, doc);
    if (Array.isArray(doc.value)) return { ...doc, value: doc.value.map((item) => this.evaluate(item)) };
    if (!fieldsOf(doc)) return doc;
    return {
      ...doc,
      value: Object.fromEntries(entriesOf(doc).map(([key, inner]) => [key, this.evaluate(inner)])),
    };
  }

  private interpolate(text: string, at: Doc): Doc {
    const pieces = piecesOf(text).map((piece) => ({
      written: piece.isVariable ? `\${${piece.text}}` : piece.text,
      found: piece.isVariable ? this.variable(piece.text, at.site) : undefined,
    }));
    const whole = pieces.length === 1 ? pieces[0]?.found : undefined;
    if (whole) return { ...at, ...whole, site: at.site };
    const value = pieces
      .map(({ written, found }) => (found?.tag ? undefined : textOf(found)) ?? written)
      .join('');
    this.spend(value.length);
    return { ...at, value };
  }

  private variable(text: string, site: Site): Doc | undefined {
    const choices = choicesOf(text);
    for (const choice of choices) {
      const found = this.choice(choice, site);
      if (found !== 'absent') return found === 'unknown' ? undefined : found;
    }
    // The stage is nearly always given on the command line, and addresses are built from it.
    if (choices.includes('opt:stage')) return { site, value: DEFAULT_STAGE };
    const address = /^self:(custom\.[\w.-]+)$/.exec(text.trim())?.[1];
    if (address !== undefined) this.missing.push({ address, site });
    return undefined;
  }

  private choice(written: string, site: Site): Found {
    const interpolated = this.evaluate({ site, value: written });
    if (written.startsWith('${')) return interpolated;
    const text = textOf(interpolated) ?? '';
    const literal = LITERAL.exec(text);
    if (literal) return { site, value: literal.slice(1).join('') };
    const [, source, argument = '', address = ''] = text.includes('${') ? [] : (SOURCE.exec(text) ?? []);
    switch (source) {
      case 'self':
        return this.follow(this.root, address);
      case 'file':
        return this.inFile(argument, address);
      case 'sls':
        return address === 'stage' ? { site, value: this.stage() } : 'unknown';
      case 'param':
        return this.parameter(address);
      // The command line and the shell are taken to say nothing, so that the written default holds.
      case 'opt':
      case 'env':
        return 'absent';
      default:
        return 'unknown';
    }
  }

  private stage(): string {
    const found = this.follow(this.root, 'provider.stage');
    return (typeof found === 'string' ? undefined : textOf(found)) ?? DEFAULT_STAGE;
  }

  private parameter(name: string): Found {
    const places = [this.stage(), 'default'].flatMap((stage) => [
      `params.${stage}`,
      `stages.${stage}.params`,
    ]);
    return (
      places.map((place) => this.follow(this.root, `${place}.${name}`)).find((found) => found !== 'absent') ??
      'absent'
    );
  }

  private inFile(written: string, address: string): Found {
    const path = resolvePath(this.folder, written.trim().replace(/^["']|["']$/g, ''));
    const root = path === undefined ? undefined : this.project.facts(fragmentParser, path)?.root;
    return root ? this.follow(root, address) : 'unknown';
  }

  private follow(root: Doc, address: string): Found {
    let doc = root;
    for (const key of address.trim().split('.').filter(Boolean)) {
      const holder = typeof doc.value === 'string' ? this.evaluate(doc) : doc;
      if (typeof holder.value === 'string') return 'unknown';
      const inner = field(holder, key) ?? itemsOf(holder)[Number(key)];
      if (!inner) return 'absent';
      doc = inner;
    }
    return this.evaluate(doc);
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.evaluationSteps) throw new Error('its variables expand without bound');
  }
}
