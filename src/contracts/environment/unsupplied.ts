// A read whose variable this deployment never visibly had.
import { ONLY_DOCKERFILE } from '../../bind/doubts.js';
import { readsOf } from '../../bind/environment.js';
import { foldName } from '../../conventions/words.js';
import type { Service } from '../../model/binding.js';
import type { Lack } from '../../model/contract.js';
import type { Supply } from '../../model/deployment.js';
import type { Candidate } from '../../model/finding.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { nearestSpelling } from '../../model/spelling.js';
import { identityOf } from '../../model/value.js';
import { isAuxiliary } from './auxiliary.js';
import { draftFor, type Reading } from './evidence.js';
import { needOf } from './needs.js';
import { DEFAULT_FALLBACK, READ_UNSUPPLIED, READ_UNVERIFIED } from './rules.js';
import { abandonedFor } from './service-change.js';
import { signOfNeed } from './signs.js';
import { doubtsAbout } from './unseen-supply.js';

type LackingVariable = Lack<Service, Reading>;

export function missingVariable(lack: LackingVariable): Candidate[] {
  const { demand, now, state, comparison } = lack;
  const { read } = demand;
  if (!runsAsWritten(lack) || isNewlyGuessed(lack)) return [];
  if (read.need === 'optional') return renamedRead(lack);
  const isRequired = needOf(read) === 'required';
  if (!isRequired && isAuxiliary(now.deployment)) return [];
  const isNew = state === 'new';
  const { label, site } = now.deployment;
  const abandoned = isNew ? abandonedFor(read, lack) : undefined;
  const draft = draftFor(READ_UNSUPPLIED, now, read, abandoned !== undefined);
  const sign = isNew ? signOfNeed(read, now, comparison) : undefined;
  const surelyFails = isRequired || abandoned !== undefined;
  return [
    {
      ...draft,
      key: isNew ? read.name : `${read.name} ${read.site.path}`,
      level: surelyFails || sign ? 'error' : 'warning',
      state,
      message: `${read.site.path} reads \`${read.name}\`, but ${label} ${lackOf(read, abandoned)}.`,
      remedy: `Add \`${read.name}\` to the deployment in ${site.path}, or give the read a default.`,
      doubts: [...draft.doubts, ...doubtsAbout(lack)],
      chain: [...(sign ? [sign] : []), ...draft.chain],
      didYouMean: abandoned?.name ?? nearestSpelling(read.name, unreadNames(now)),
    },
  ];
}

/** `DB.HOST` beside `DB_HOST` is easily read as the same name, so both are shown. */
function lackOf({ name }: Read, abandoned: Supply | undefined): string {
  const isLookalike = abandoned && foldName(abandoned.name) === foldName(name);
  return isLookalike ? `only sets \`${abandoned.name}\`` : 'does not supply it';
}

export function unverifiedVariable(lack: LackingVariable): Candidate[] {
  const { read } = lack.demand;
  const [opening] = lack.openings;
  if (!opening || !runsAsWritten(lack) || read.need === 'nullable') return [];
  if (read.need === 'optional') return renamedRead(lack);
  const draft = draftFor(READ_UNVERIFIED, lack.now, read);
  return [
    {
      ...draft,
      key: read.name,
      message: `${read.site.path} now needs \`${read.name}\`, and whether ${lack.now.deployment.label} gets it cannot be seen: ${opening.reason}.`,
      remedy: `Make sure that \`${read.name}\` is set there before you deploy.`,
      chain: [stepAt(opening.site, opening.reason), ...draft.chain.slice(1)],
    },
  ];
}

/** No file installs a hypothetical deployment, and a released image lags its source. Only their losses count. */
function runsAsWritten({ demand: { read }, now: { deployment, binding, usage } }: LackingVariable): boolean {
  const isInImage = (): boolean => read.baked === true || usage.reads.includes(read);
  return !deployment.isHypothetical && !(binding.released && isInImage());
}

/** The change adds a Dockerfile, and an image that came from elsewhere until now is only guessed to be built from it. */
function isNewlyGuessed({ before, now }: LackingVariable): boolean {
  const wasUnbound = before?.deployment.runs.image !== undefined && !before.binding.scope;
  return wasUnbound && now.binding.doubts.some(({ code }) => code === ONLY_DOCKERFILE.code);
}

/** The code now asks for a new name, with a default, while the deployment still sets the old one. */
function renamedRead(lack: LackingVariable): Candidate[] {
  const {
    demand: { read },
    now,
    state,
  } = lack;
  const old = state === 'new' ? abandonedFor(read, lack) : undefined;
  if (!old || (read.fallback && identityOf(read.fallback) === identityOf(old.value))) return [];
  const draft = draftFor(DEFAULT_FALLBACK, now, read);
  return [
    {
      ...draft,
      key: `${read.name} ${old.site.path}`,
      message: `${read.site.path} now reads \`${read.name}\`, but ${now.deployment.label} still sets \`${old.name}\`, so the code silently falls back.`,
      remedy: `Rename \`${old.name}\` to \`${read.name}\` in ${old.site.path}.`,
      locations: [...draft.locations, { role: 'provider', ...old.site }],
      chain: [stepAt(old.site, `sets \`${old.name}\`, which nothing reads any more`), ...draft.chain],
      didYouMean: old.name,
    },
  ];
}

const unreadNames = rememberedBy((service: Service): string[] => {
  const read = new Set(readsOf(service).map(({ name }) => name));
  return service.deployment.supplies.map(({ name }) => name).filter((name) => !read.has(name));
});
