// `replacements` copy one field into others, and with `create` they can add a variable or a key.
import { isDefined } from '../../../model/collections.js';
import { field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { joinBundles, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { kindOf } from '../../kubernetes/parse/kinds.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import { replacementsParser } from '../parse/kustomization.js';
import { docAt, editAt, withText } from './edit.js';
import { missingFile, pathOf, withFailure, withUnseenEdit, type Layer } from './layer.js';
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
  const refusals = missingFile(project, folder, { text, site: entry.site });
  return withUnseenEdit(
    joinBundles([bundle, { refusals }]),
    entry.site,
    'a file of replacements cannot be read',
  );
}

function replace(bundle: Bundle, replacement: Doc): Bundle {
  const source = sourceOf(field(replacement, 'source'), bundle.manifests);
  const manifests = bundle.manifests.map((manifest) =>
    itemsOf(field(replacement, 'targets'))
      .filter((target) => isTarget(manifest, target))
      .reduce((result, target) => withDoc(result, fill(result.doc, target, source)), manifest),
  );
  const checked = withTargetsChecked(withSourceChecked(bundle, field(replacement, 'source')), replacement);
  return { ...checked, manifests };
}

function withSourceChecked(bundle: Bundle, source: Doc | undefined): Bundle {
  if (!source) return bundle;
  const manifest = bundle.manifests.find((one) => isSelected(one, source));
  if (manifest) return withFieldChecked(bundle, manifest, field(source, 'fieldPath'));
  if (bundle.gaps.length > 0) return bundle;
  const name = textOf(source, 'name') ?? textOf(source, 'kind') ?? 'source';
  return withFailure(
    bundle,
    { name, site: source.site },
    `a replacement reads \`${name}\`, but there is no such object`,
  );
}

function withTargetsChecked(bundle: Bundle, replacement: Doc): Bundle {
  let result = bundle;
  for (const target of itemsOf(field(replacement, 'targets'))) {
    if (textOf(target, 'options', 'create') === 'true') continue;
    for (const manifest of bundle.manifests.filter((one) => isTarget(one, target))) {
      for (const path of itemsOf(field(target, 'fieldPaths'))) {
        result = withFieldChecked(result, manifest, path);
      }
    }
  }
  return result;
}

function withFieldChecked(
  bundle: Bundle,
  { doc, isPartial, openings = [] }: Manifest,
  path: Doc | undefined,
): Bundle {
  const text = textOf(path) ?? '';
  // A dot may be escaped, and an env file that cannot be read may hold any key.
  if (!path || isPartial || openings.length > 0 || text.includes('\\')) return bundle;
  const name = missingStep(doc, text.match(STEP) ?? []);
  if (name === undefined) return bundle;
  const cause = `a replacement names \`${text}\`, but its ${kindOf(doc)} has no \`${name}\` there`;
  return withFailure(bundle, { name, site: path.site, related: [doc.site] }, cause);
}

/** Undefined where the path leads to something, or may. */
function missingStep(doc: Doc, [step, ...rest]: string[]): string | undefined {
  // A path may go on into the YAML or JSON that a text holds.
  if (step === undefined || step === '*' || typeof doc.value === 'string') return undefined;
  const [key, wanted = ''] = conditionOf(step) ?? [];
  // The text of a condition is a pattern, which need only match a part.
  const mayMatch = (item: Doc): boolean =>
    [UNKNOWN, wanted].some((part) => textOf(item, key ?? '')?.includes(part)) || /[^\w./-]/.test(wanted);
  const inner =
    key === undefined ? [docAt(doc, keysFor(doc, step))].filter(isDefined) : itemsOf(doc).filter(mayMatch);
  const ends = inner.map((one) => missingStep(one, rest));
  if (inner.length === 0) return key === undefined ? keysFor(doc, step)[0] : wanted;
  return ends.includes(undefined) ? undefined : ends[0];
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
