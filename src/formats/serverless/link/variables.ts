// Evaluates the variables of a service for one stage. What cannot be known stays as it was written.
import type { Site } from '../../../api/index.js';
import { STAGE_NAMES } from '../../../conventions/stages.js';
import { field, itemsOf, mapChildren, textOf, type Doc } from '../../../model/document.js';
import { LIMITS } from '../../../model/limits.js';
import { resolvePath } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { isConcealed } from '../../cloudformation/parse/concealed.js';
import { fragmentParser } from '../parse/config.js';
import { choicesOf, piecesOf } from '../parse/expression.js';

const DEFAULT_STAGE = 'dev';
/** Stages share their maps and folders with other settings, so they are told by name. Some are named for a branch. */
const STAGES = [...STAGE_NAMES, 'main', 'master'];
/** What visiting a value costs, where a character of text costs one step. */
const STEPS_PER_VALUE = 10;
const SOURCE = /^(\w+)(?:\((.*)\))?(?::(.*))?$/s;
const STAGE_SOURCE = /^(?:opt:stage|env:STAGE|self:provider\.stage)$/;
const LITERAL = /^'(.*)'$|^"(.*)"$|^(true|false|-?\d+)$/s;

/** `absent` lets a fallback take over; `unknown` does not. */
type Found = Doc | 'absent' | 'unknown';

/** A variable with no fallback that leads to no file, or to no key of one. */
export interface DeadEnd {
  site: Site;
  path: string;
  /** Absent where the file itself is. */
  address?: string;
  /** It is put together from other variables, such as the stage. */
  isComputed: boolean;
}

export class Evaluator {
  readonly deadEnds: DeadEnd[] = [];
  /** The `${self:…}` addresses that lead nowhere and have no fallback. */
  readonly missing: { address: string; site: Site }[] = [];
  /** The stages that have settings of their own where this one's were looked for. */
  readonly stages = new Set<string>();
  private readonly evaluating = new Set<Doc>();
  private readonly resolving = new Set<Doc>();
  private steps = 0;

  constructor(
    private readonly project: Project,
    private readonly folder: string,
    private readonly root: Doc,
    /** As `--stage` gives it. Without one, the service's own default holds. */
    private readonly chosenStage?: string,
  ) {}

  /** Resolves the variables at every depth. */
  evaluate(written: Doc): Doc {
    return this.once(written, this.evaluating, () =>
      mapChildren(this.resolve(written), (child) => this.evaluate(child)),
    );
  }

  /** Leaves the contents of a map alone, since they may refer to one another through it. */
  private resolve(doc: Doc): Doc {
    const { value } = doc;
    return typeof value === 'string'
      ? this.once(doc, this.resolving, () => this.interpolate(value, doc))
      : doc;
  }

  /** A value that is needed for its own evaluation is unknown. */
  private once(doc: Doc, active: Set<Doc>, compute: () => Doc): Doc {
    this.spend(STEPS_PER_VALUE);
    if (active.has(doc) || active.size > LIMITS.nesting) return { site: doc.site, value: '${?}' };
    active.add(doc);
    const result = compute();
    active.delete(doc);
    return result;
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
      if (choices.length === 1 && typeof found === 'string') this.noteDeadEnd(choice, found, site);
      if (found !== 'absent') return found === 'unknown' ? undefined : found;
    }
    // The stage is nearly always given on the command line, and addresses are built from it.
    if (choices.includes('opt:stage')) return { site, value: DEFAULT_STAGE };
    const address = /^self:(custom\.[\w.-]+)$/.exec(text.trim())?.[1];
    if (address !== undefined) this.missing.push({ address, site });
    return undefined;
  }

  private noteDeadEnd(written: string, found: Found, site: Site): void {
    if (!written.startsWith('file(')) return;
    const text = textOf(this.resolve({ site, value: written })) ?? '';
    const [, , argument, address] = text.includes('${') || isConcealed(text) ? [] : (SOURCE.exec(text) ?? []);
    const path = argument === undefined ? undefined : this.pathOf(argument);
    if (path === undefined) return;
    const isComputed = written.includes('${');
    if (found === 'absent') this.deadEnds.push({ site, path, address, isComputed });
    else if (!this.project.kindOf(path)) this.deadEnds.push({ site, path, isComputed });
  }

  private pathOf(written: string): string | undefined {
    return resolvePath(this.folder, written.trim().replace(/^["']|["']$/g, ''));
  }

  private choice(written: string, site: Site): Found {
    const interpolated = this.resolve({ site, value: written });
    if (written.startsWith('${')) return interpolated;
    const text = textOf(interpolated) ?? '';
    const literal = LITERAL.exec(text);
    if (literal) return { site, value: literal.slice(1).join('') };
    const isUncertain = text.includes('${') || isConcealed(text);
    const [, source, argument = '', address = ''] = isUncertain ? [] : (SOURCE.exec(text) ?? []);
    if (this.chosenStage && STAGE_SOURCE.test(text)) return { site, value: this.chosenStage };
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

  stage(): string {
    if (this.chosenStage) return this.chosenStage;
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
    const path = this.pathOf(written);
    if (path !== undefined) this.noteStagesBeside(path);
    const root = path === undefined ? undefined : this.project.facts(fragmentParser, path)?.root;
    return root ? this.follow(root, address) : 'unknown';
  }

  private follow(root: Doc, address: string): Found {
    let doc = root;
    for (const key of address.trim().split('.').filter(Boolean)) {
      const holder = this.resolve(doc);
      if (typeof holder.value === 'string') return 'unknown';
      // A key called `stage` is nearly always the setting that holds the stage.
      if (key !== 'stage' && STAGES.includes(key)) {
        this.noteStages((stage) => field(holder, stage) !== undefined);
      }
      const inner = field(holder, key) ?? itemsOf(holder)[Number(key)];
      if (!inner) return 'absent';
      doc = inner;
    }
    return this.resolve(doc);
  }

  private noteStagesBeside(path: string): void {
    const parts = path.split(/\b/);
    const place = parts.findLastIndex((part) => STAGES.includes(part));
    if (place === -1) return;
    this.noteStages((stage) => this.project.kindOf(parts.with(place, stage).join('')) === 'file');
  }

  private noteStages(hasSettings: (stage: string) => boolean): void {
    for (const stage of STAGES.filter(hasSettings)) this.stages.add(stage);
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.evaluationSteps) throw new Error('its variables expand without bound');
  }
}
