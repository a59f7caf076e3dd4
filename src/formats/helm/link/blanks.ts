// What it does to a chart when a value that a template prints is not there.
import type { NodeId } from '../../../api/index.js';
import { foldName } from '../../../conventions/words.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { entriesOf, field, textOf } from '../../../model/document.js';
import { formatSite } from '../../../model/site.js';
import { similarity } from '../../../model/spelling.js';
import type { Miss } from './engine/context.js';
import type { Release } from './release.js';
import type { Rendering } from './render.js';
import { usersByLine } from './value-graph.js';

export interface Effect {
  /** Beside it lies a key of much the same name that no template reads. */
  isRenamed: boolean;
  /** It leaves a field that Kubernetes refuses. */
  isInvalid: boolean;
  /** The variables and keys whose value it is. */
  feeds: NodeId[];
}

const EMPTY_FIELD =
  /^(- +)?(name|key|port|containerPort|secretName|claimName|mountPath|schedule|storage|image): *(""|'')?$/;
const BROKEN_IMAGE = /^(- +)?image: *["']?([:/]|\S*(\/[:/]|[:/]["']?$))/;
const ALIKE = 0.6;

export function effectOf(miss: Miss, { files }: Rendering, set: DeploymentSet, { values }: Release): Effect {
  const place = formatSite(miss.site);
  const lines = files.flatMap(({ text: { text, sites } }) =>
    text.split('\n').filter((_, index) => sites[index] && formatSite(sites[index]) === place),
  );
  const parent = miss.path.slice(0, -1);
  const read = new Set(files.flatMap(({ seen }) => seen.reads).map(({ path }) => path.join('.')));
  const unread = entriesOf(field(values, ...parent))
    .filter(([, value]) => textOf(value) !== undefined)
    .map(([key]) => key)
    .filter((key) => !read.has([...parent, key].join('.')));
  return {
    isRenamed: unread.some((key) => isAlike(foldName(key), foldName(miss.path.at(-1) ?? ''))),
    isInvalid: lines.some((line) => EMPTY_FIELD.test(line.trim()) || BROKEN_IMAGE.test(line.trim())),
    feeds: usersByLine(set)(miss.site) ?? [],
  };
}

function isAlike(a: string, b: string): boolean {
  return a.includes(b) || b.includes(a) || similarity(a, b) >= ALIKE;
}
