import type { Site } from '../../api/index.js';
import type { Invocation } from '../evaluate/calls.js';
import type { Frame } from '../evaluate/frame.js';
import { settle } from '../evaluate/modules.js';
import type { Class, Closure, Unknown, Val } from '../evaluate/values.js';
import { readVariable, type Asking } from '../evaluate/variables.js';
import type { Layer } from '../languages/language.js';
import type { Slot } from '../lower/program.js';

/** A library that reads variables from declarations: classes, schemas, annotations or tags. */
export interface Library {
  /** Returns the call's value where the call is the library's. */
  onCall?(call: Invocation): Val | undefined;
  /** Returns the member's value where the object is the library's. */
  onMember?(object: Unknown, key: Val, site: Site, frame: Frame): Val | undefined;
  onClass?(cls: Class, frame: Frame): void;
  onFunction?(closure: Closure, frame: Frame): void;
}

/** Reads a variable that a schema names. A schema from another file is applied where the library is called. */
export function readDeclared(name: Val, written: Site, asking: Asking, { frame, site }: Invocation): Val {
  const isHere = written.path === site.path;
  return readVariable(frame, name, isHere ? written : site, {
    ...asking,
    declaredAt: isHere ? undefined : written,
  });
}

/** The struct tags or attributes of a field, as they are written. */
export function notesOf({ notes = [] }: Pick<Slot, 'notes'>): string[] {
  return notes.flatMap((note) => (note.is === 'literal' ? [String(note.value)] : []));
}

/** Keeps a call that bears on how a layer's keys become variables, with those of its arguments that are known. */
export function noteSetUp(layer: Layer, { name, args, site, frame }: Invocation): void {
  const known = args
    .map(({ value }) => settle(value, true))
    .map((val) => (val.kind === 'constant' ? val.value : null));
  frame.run.effects.setUp.push({ layer, name, args: known, site });
}
