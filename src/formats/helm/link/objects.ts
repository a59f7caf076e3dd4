// Turns a rendered file into objects, each with the reasons why it may hold more than can be seen.
import { uniqueBy } from '../../../model/collections.js';
import type { Opening } from '../../../model/deployment.js';
import { ParseError } from '../../../model/errors.js';
import { joinBundles, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { objectsIn } from '../../kubernetes/parse/condense.js';
import { podOf } from '../../kubernetes/parse/kinds.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import type { Observations } from './engine/context.js';
import { parseTraced } from './engine/output.js';
import { Traced } from './engine/value.js';
import { indentOf, invalidYaml } from './invalid-yaml.js';
import type { RenderedFile } from './render.js';

const UNKNOWN_LINE = new RegExp(`^\\s*${UNKNOWN}[${UNKNOWN}\\s\\da-f]*$`);
const HOLDS_VARIABLES = /^(env|envFrom|data|stringData|containers|initContainers|spec)$/;
const VARIABLE_NAME = /^[ \t]*(?:- +name: +["']?([A-Za-z_]\w*)|["']?([A-Za-z_][\w.-]*)["']?:)/gm;
const VARIABLE_SOURCE = /\b(secretRef|configMapRef):/;

/** `takesExtras` says that users are still to pass values of their own, beyond those rendered here. */
export function bundleOf({ path, text, seen, isLeftOut }: RenderedFile, takesExtras: boolean): Bundle {
  if (path.endsWith('.txt')) return joinBundles([]);
  const hooks = takesExtras ? hookOpenings(seen) : [];
  const dormant = dormantOpenings(seen);
  const parts = documentsOf(text).map((document): Partial<Bundle> => {
    const { known, openings, partialUnder } = withoutUnknownLines(document, path);
    try {
      const objects = parseTraced(known, { path, line: 1 }).flatMap(objectsIn);
      if (isLeftOut) return {};
      const manifests = objects.map((doc) => ({
        doc,
        isPartial: known.text !== document.text || undefined,
        partialUnder,
        // The names of a workload's fields are no variables, but the keys of a ConfigMap may be.
        openings: [
          ...openings,
          ...hooks,
          ...dormant.filter(({ isKey }) => !isKey || !podOf(doc)).map(({ opening }) => opening),
        ],
      }));
      const isHidden = objects.length === 0 && openings.length > 0;
      const reason = 'what the template renders cannot be known';
      return { manifests, gaps: isHidden ? [{ path, reason }] : [] };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const gaps = isLeftOut ? [] : [{ path, reason: `the template renders ${error.message}` }];
      return { gaps, refusals: invalidYaml(document, error, path) };
    }
  });
  return joinBundles(parts);
}

/** Each is parsed on its own, so that a broken one does not hide the others. */
function documentsOf({ text, sites }: Traced): Traced[] {
  const lines = text.split('\n');
  const starts = [0, ...lines.flatMap((line, index) => (line.startsWith('---') ? [index] : []))];
  return starts.map((start, index) => {
    const end = starts[index + 1];
    return new Traced(lines.slice(start, end).join('\n').replace(/^---/, ''), sites.slice(start, end));
  });
}

interface KnownPart extends Pick<Manifest, 'partialUnder'> {
  known: Traced;
  openings: Opening[];
}

/** An unknown on a line of its own stands for any number of lines, and would not parse. */
function withoutUnknownLines({ text, sites }: Traced, path: string): KnownPart {
  const lines = text.split('\n');
  const openings: Opening[] = [];
  const holders = new Set<string>();
  let isAnywhere = false;
  for (const [index, line] of lines.entries()) {
    if (!UNKNOWN_LINE.test(line)) continue;
    const keys = keysAbove(lines, index);
    if (openings.length === 0 && keys.some((key) => key === '' || HOLDS_VARIABLES.test(key))) {
      openings.push({
        site: sites[index] ?? { path, line: 1 },
        reason: `part of ${path} cannot be rendered`,
      });
    }
    for (const key of keys) holders.add(key);
    // What is not indented here may bring its own indentation.
    isAnywhere ||= line.startsWith(UNKNOWN);
    lines[index] = '';
  }
  const partialUnder = isAnywhere ? undefined : [...holders];
  return { known: new Traced(lines.join('\n'), sites), openings, partialUnder };
}

/** A list may be indented as far as its key, so the nearest key at this level can be the parent too. */
function keysAbove(lines: string[], index: number): string[] {
  const own = indentOf(lines[index]);
  const above = lines.slice(0, index);
  return [own, own - 1].map((limit) => {
    const line = above.findLast((one) => /^\s*[^\s#-]/.test(one) && indentOf(one) <= limit);
    return line?.trim().split(':')[0] ?? '';
  });
}

function hookOpenings({ hooks }: Observations): Opening[] {
  const openings = hooks.map(({ path, site }) => ({
    site,
    reason: `.Values.${path.join('.')} is left for users to fill`,
  }));
  return uniqueBy(openings, ({ reason }) => reason);
}

/** What appears as soon as a value that is empty today is passed at install time. */
function dormantOpenings({ dormant }: Observations): { opening: Opening; isKey: boolean }[] {
  const found = dormant.flatMap(({ text, site }) => {
    const named = [...text.matchAll(VARIABLE_NAME)].map(([, variable, key]) => {
      const prefix = variable ?? key ?? '';
      const reason = `${prefix} is set only where a value is passed at install time`;
      return { opening: { site, reason, prefix, isDormant: true }, isKey: variable === undefined };
    });
    const reason = 'a ConfigMap or Secret can be named at install time';
    return VARIABLE_SOURCE.test(text) ? [...named, { opening: { site, reason }, isKey: false }] : named;
  });
  return uniqueBy(found, ({ opening, isKey }) => `${String(isKey)} ${opening.reason}`);
}
