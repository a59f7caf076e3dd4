// Classes and structs that a library fills with settings, one variable for each field.
import type { Site } from '../../api/index.js';
import { stepAt } from '../../model/site.js';
import { MAY_BE_EMPTY } from '../doubts.js';
import type { Invocation } from '../evaluate/calls.js';
import { MAX_STEPS } from '../evaluate/collections.js';
import { evaluate } from '../evaluate/evaluate.js';
import { namesExtra } from '../evaluate/extras.js';
import type { Frame } from '../evaluate/frame.js';
import { settle } from '../evaluate/modules.js';
import { constant, UNKNOWN, type Class, type Val } from '../evaluate/values.js';
import { holdAs, readVariable, type Asking } from '../evaluate/variables.js';
import { wordingOf } from '../evaluate/wording.js';
import { named, stepsOf, type Slot } from '../lower/program.js';
import { programParser, sourceParser } from '../parser.js';

const MAX_NESTING = 5;

const NAMES_RESOURCE =
  /url|uri$|host|addr|endpoint|dsn|conn|table|bucket|queue|topic|broker|(secret|key|token|pass(word)?|user(name)?|id|arn|port|database|db_?name|authority|issuer|server)$/i;

/** A text that has no default and is not marked as required: it is needed only if it is an address or a credential. */
export function needOfBareText(name: string): Asking {
  return NAMES_RESOURCE.test(name) && !namesExtra(name) ? { doubts: [MAY_BE_EMPTY] } : { unset: 'tolerates' };
}

/** A field that holds a value of its own. */
export interface Leaf {
  field: Slot;
  cls: Class;
  /** The fields that lead to its class, outermost first. */
  parents: Slot[];
}

/** `enters` says of a field whether to look for fields inside it. */
export function leavesOf(root: Class, frame: Frame, enters: (field: Slot) => boolean = () => true): Leaf[] {
  const walk = (cls: Class, parents: Slot[]): Leaf[] =>
    cls.expr.fields.flatMap((field) => {
      const inner = enters(field) ? classOfField(field, cls, frame) : undefined;
      if (!inner) return [{ field, cls, parents }];
      cls.scope.names.set(field.name, inner);
      const isSpent = parents.length >= MAX_NESTING || frame.run.steps >= MAX_STEPS;
      return isSpent ? [] : walk(inner, [...parents, field]);
    });
  return walk(root, []);
}

/** The class of the repository that a field or a parameter is declared to hold. */
export function classOfField(
  { type }: Slot,
  { module, scope }: Pick<Frame, 'module' | 'scope'>,
  frame: Frame,
): Class | undefined {
  const there = { ...frame, module, scope };
  const plain = type?.is === 'name' ? named(type.name.replace(/\?$/, '')) : type;
  // A property may have the name of its type.
  const outside = { ...there, scope: module.scope };
  return (
    asClass(evaluate(plain, there), there) ??
    (plain?.is === 'name' ? asClass(evaluate(plain, outside), outside) : undefined)
  );
}

/** The class that a value is, or is the name of. */
export function asClass(val: Val | undefined, frame: Frame): Class | undefined {
  const settled = settle(val ?? UNKNOWN, true);
  const cls = settled.kind === 'unknown' ? declaredIn(settled.path, frame) : settled;
  if (cls.kind !== 'class') return undefined;
  // In Rust, a struct's name comes to stand for the block of its methods that follows it.
  const isMethods = cls.module.idioms.methodsStandApart && cls.expr.fields.length === 0;
  const struct = isMethods ? declaredIn(cls.expr.name, { ...frame, module: cls.module }) : cls;
  return struct.kind === 'class' ? struct : cls;
}

/** A type may be named above the place in its file where it is declared. */
function declaredIn(name: string, frame: Frame): Val {
  const { module, run } = frame;
  const outline = run.project.facts(sourceParser, module.path);
  if (!outline?.declarations.some(({ names }) => names.includes(name))) return UNKNOWN;
  const program = run.project.facts(programParser, module.path)?.program;
  const declared = program && stepsOf(program).find((step) => step.is === 'class' && step.name === name);
  return evaluate(declared, { ...frame, scope: module.scope });
}

/** A field's type as it is written, where that is a name. */
export function typeOf({ type }: Slot): string {
  return wordingOf(type);
}

/** The line of the file under analysis that led to this one, which may be in another file's helper. */
export function ownSite(site: Site, { run }: Frame): Site {
  if (site.path === run.path) return site;
  return run.calls.findLast((call) => call.site.path === run.path)?.site ?? site;
}

/** Where a library is called to fill a class, or else where the class is declared. */
export type Place = Pick<Invocation, 'frame' | 'site'>;

export function readField(
  { field, cls }: Leaf,
  name: string,
  asking: Asking,
  { frame, site: filledAt }: Place,
): Val {
  const declaredAt = { path: cls.module.path, line: field.line };
  const site = declaredAt.path === frame.run.path ? declaredAt : ownSite(filledAt, frame);
  const variable = readVariable(frame, constant(name), site, asking);
  if (variable.kind === 'variable' && site !== declaredAt) {
    variable.read.declaredAt = declaredAt;
    variable.read.via = [stepAt(site, `fills \`${field.name}\` from the environment`)];
  }
  holdAs(field.name, variable);
  return variable;
}
