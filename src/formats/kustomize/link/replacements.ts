// `replacements` copy one field into others, and with `create` they can add a variable or a key.
import { field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import type { Bundle, Manifest } from '../../kubernetes/link/bundle.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import { replacementsParser } from '../parse/kustomization.js';
import { docAt, editAt, withText } from './edit.js';
import { pathOf, withUnseenEdit, type Layer } from './layer.js';
import { withDoc } from './patches.js';
import { isSelected } from './select.js';

/** A step of a field path: `key`, `0`, `*`, `[name=web]` or `[key.with.dots]`. */
const STEP = /\[[^[\]]*\]|[^.[]+/g;

export function applyReplacement(bundle: Bundle, entry: Doc, { project, folder }: Layer): Bundle {
  const text = textOf(entry, 'path');
  if (text === undefined) return replace(bundle, entry);
  const path = pathOf(folder, { text, site: entry.site });
  const facts = path === undefined ? undefined : project.facts(replacementsParser, path);
  if (facts) return facts.replacements.reduce(replace, bundle);
  return withUnseenEdit(bundle, entry.site, 'a file of replacements cannot be read');
}

function replace(bundle: Bundle, replacement: Doc): Bundle {
  const source = sourceOf(field(replacement, 'source'), bundle.manifests);
  const manifests = bundle.manifests.map((manifest) =>
    itemsOf(field(replacement, 'targets'))
      .filter((target) => isTarget(manifest, target))
      .reduce((result, target) => withDoc(result, fill(result.doc, target, source)), manifest),
  );
  return { ...bundle, manifests };
}

function sourceOf(source: Doc | undefined, manifests: Manifest[]): Doc | undefined {
  if (!source || field(source, 'options', 'delimiter')) return undefined;
  const steps = textOf(source, 'fieldPath')?.match(STEP) ?? ['metadata', 'name'];
  const object = manifests.find((manifest) => isSelected(manifest, source))?.doc;
  return steps.reduce((doc, step) => {
    const [key] = keysFor(doc, step);
    return key === undefined ? undefined : docAt(doc, [key]);
  }, object);
}

function isTarget(manifest: Manifest, target: Doc): boolean {
  const selects = (selector: Doc | undefined): boolean => !!selector && isSelected(manifest, selector);
  return selects(field(target, 'select')) && !itemsOf(field(target, 'reject')).some(selects);
}

function fill(object: Doc, target: Doc, source: Doc | undefined): Doc {
  const creates = textOf(target, 'options', 'create') === 'true';
  const known = field(target, 'options', 'delimiter') ? undefined : source;
  return itemsOf(field(target, 'fieldPaths')).reduce((doc, fieldPath) => {
    const { site } = fieldPath;
    const value = { ...(known ?? { value: UNKNOWN }), site };
    return setAt(doc, textOf(fieldPath)?.match(STEP) ?? [], value, creates);
  }, object);
}

function setAt(doc: Doc, [step, ...rest]: string[], value: Doc, creates: boolean): Doc {
  if (step === undefined) {
    // Kustomize keeps the type of a field that is text, and makes text of what it cannot tell.
    const text = typeof doc.value === 'string' ? textOf(value) : undefined;
    return text === undefined
      ? { ...value, site: doc.site }
      : { site: doc.site, value: text, tag: value.tag };
  }
  const blank: Doc = { site: value.site, value: null };
  const keys = keysFor(doc, step);
  const [key, text] = conditionOf(step) ?? [];
  if (keys.length === 0 && creates && key !== undefined && text !== undefined) {
    return editAt(doc, ['-'], () => [setAt(withText(blank, [key], text), rest, value, creates)]);
  }
  const set = (old: Doc | undefined): Doc[] =>
    old || creates ? [setAt(old ?? blank, rest, value, creates)] : [];
  return keys.reduce((result, inner) => editAt(result, [inner], set), doc);
}

/** The keys or indexes of `doc` that a step stands for. */
function keysFor(doc: Doc | undefined, step: string): string[] {
  const [key, text] = conditionOf(step) ?? [];
  if (step !== '*' && key === undefined) return [step.replace(/^\[|\]$/g, '')];
  return itemsOf(doc).flatMap((item, index) =>
    key === undefined || textOf(item, key) === text ? [String(index)] : [],
  );
}

function conditionOf(step: string): string[] | undefined {
  return /^\[([^=]+)=(.*)\]$/.exec(step)?.slice(1);
}
