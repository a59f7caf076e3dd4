// A variable that was visibly supplied at base and is visibly gone at head.
import type { Rule } from '../../api/index.js';
import { MAY_HAVE_MOVED } from '../../judge/doubts.js';
import { formerStep, lossLocations } from '../../judge/loss.js';
import type { Supply } from '../../model/deployment.js';
import { doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { draftFor } from './evidence.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED } from './rules.js';
import { abandonedFor, gainedOpening, replacementOf, type Change } from './service-change.js';

export function judgeLoss(read: Read, lost: Supply, change: Change): Candidate | undefined {
  const { label } = change.now.deployment;
  const wasEmpty = lost.value?.state === 'empty';
  const defaultIsTheSame = read.fallback !== undefined && read.fallback.digest === lost.value?.digest;
  if (read.need === 'optional' && (wasEmpty || defaultIsTheSame)) return undefined;
  if (read.need === 'optional' || (read.need === 'nullable' && wasEmpty)) {
    const message = `\`${read.name}\` is no longer supplied to ${label}, so ${read.site.path} silently falls back.`;
    return { ...lossOf(DEFAULT_FALLBACK, read, lost, change), message };
  }
  const message = `\`${read.name}\` is no longer supplied to ${label}, but ${read.site.path} still reads it.`;
  return { ...lossOf(PROVIDER_REMOVED, read, lost, change), message };
}

/** The deployment's own value went, and a different one that is baked into the image takes over. */
export function judgeImageFallback(
  read: Read,
  lost: Supply,
  standIn: Supply,
  change: Change,
): Candidate | undefined {
  const { before, now } = change;
  const fellBack = before.deployment.supplies.includes(lost) && now.binding.supplies.includes(standIn);
  if (!fellBack || !standIn.value || standIn.value.digest === lost.value?.digest) return undefined;
  // An image that changes its own value in the same pull request is taking the variable over.
  const formerDigest = before.binding.supplies.findLast(({ name }) => name === standIn.name)?.value?.digest;
  const mayBeTheSame = !lost.value && standIn.value.state !== 'empty';
  if (formerDigest !== standIn.value.digest || mayBeTheSame) return undefined;
  const message = `\`${read.name}\` is no longer supplied to ${now.deployment.label}, so the different value in ${standIn.site.path} takes over.`;
  return { ...lossOf(DEFAULT_FALLBACK, read, lost, change), message };
}

/** The code now asks for a new name, with a default, while the deployment still sets the old one. */
export function judgeRenamedRead(read: Read, change: Change): Candidate | undefined {
  const { now } = change;
  const old = abandonedFor(read, change);
  if (!old || (read.fallback && read.fallback.digest === old.value?.digest)) return undefined;
  const draft = draftFor(DEFAULT_FALLBACK, now, read);
  return {
    ...draft,
    key: `${read.name} ${old.site.path}`,
    message: `${read.site.path} now reads \`${read.name}\`, but ${now.deployment.label} still sets \`${old.name}\`, so the code silently falls back.`,
    remedy: `Rename \`${old.name}\` to \`${read.name}\` in ${old.site.path}.`,
    locations: [...draft.locations, { role: 'provider', ...old.site }],
    chain: [stepAt(old.site, `sets \`${old.name}\`, which nothing reads any more`), ...draft.chain],
    didYouMean: old.name,
  };
}

function lossOf(rule: Rule, read: Read, lost: Supply, change: Change): Omit<Candidate, 'message'> {
  const draft = draftFor(rule, change.now, read);
  const replacement = replacementOf(lost, change);
  const route = [stepAt(lost.site, `\`${lost.name}\` was set here`), ...(lost.via ?? [])];
  return {
    ...draft,
    key: `${read.name} ${lost.site.path}`,
    remedy: replacement
      ? `Read \`${replacement.name}\` in ${read.site.path}, or keep \`${lost.name}\` in ${lost.site.path} until nothing reads it.`
      : `Supply \`${lost.name}\` again in ${lost.site.path}, or stop reading it in ${read.site.path}.`,
    doubts: [
      ...draft.doubts,
      ...(lost.doubts ?? []),
      ...doubtIf(gainedOpening(read.name, change), MAY_HAVE_MOVED),
    ],
    locations: [...draft.locations, ...lossLocations(lost.site, replacement?.site)],
    chain: [...route.map((step) => formerStep(step, step.note)), ...draft.chain],
    providers: [...draft.providers, ...(lost.sources ?? []).map(({ id }) => id)],
    renamedTo: replacement?.name,
  };
}
