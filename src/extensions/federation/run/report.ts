// A run among other repositories: gather what bears on it, judge, and say whose each line is.
import type { Impact, Notice, Report } from '../../../api/index.js';
import { editedSettings } from '../../../engine/policy.js';
import { reportOn, type Occasion } from '../../../engine/reporting.js';
import type { Session } from '../../../engine/session.js';
import { blastRadius } from '../../../judge/blast-radius.js';
import { pairUp } from '../../../judge/pairing.js';
import type { Config } from '../../../model/config.js';
import type { Part } from '../../../model/parts.js';
import { StoreError } from '../../../model/shared-store.js';
import { nameOf } from '../identity.js';
import { joinSides, widenedGraph, type Joined, type Sides } from '../join/join.js';
import { acrossCheck } from '../judge/check.js';
import { placed } from '../placement.js';
import { counterpartsOf, touchedParts } from '../relevance.js';
import { readEntry, storeKeys } from '../snapshot/format.js';
import { sharingFormats, summarise } from '../summary/summarise.js';
import { termsAbroad } from '../terms.js';
import { hasStore, type Invocation } from './dispatch.js';
import { Intake } from './intake.js';
import { listedParts } from './listed.js';
import { withStore } from './store.js';

interface Gathered {
  parts: Part[];
  outage?: Notice;
}

export async function reportAcross(occasion: Occasion, session: Session, run: Invocation): Promise<Report> {
  const { base, head, commits, obeysBase } = occasion;
  const { config, registry } = session;
  const name = nameOf(run.subject.repository, config);
  const formats = await sharingFormats(registry.linkers);
  const atHead = summarise(head, name, registry.contracts, formats);
  const own = {
    base: base === head ? atHead : summarise(base, name, registry.contracts, formats),
    head: atHead,
  };
  // One config may serve every repository that it lists.
  const repos = config.federation.repos.filter((repo) => repo.name !== name);
  const intake = new Intake();
  const listed = await listedParts(repos, run, obeysBase ? commits.base : commits.head, intake);
  const known = [name, ...repos.map((repo) => repo.name)];
  const stored: Gathered = hasStore(config, run.options)
    ? await storedParts(partsAtStake(own, occasion), known, { config, run, intake })
    : { parts: [] };
  const others = [...listed, ...stored.parts];
  const finish = (report: Report): Report =>
    withOutage({ ...report, notices: [...report.notices, ...intake.notices()] }, stored);
  if (others.length === 0) return finish(reportOn(occasion, session));

  const joined = joinSides(own, others, config, formats);
  const checks = [...registry.checks, acrossCheck(joined)];
  const report = reportOn(
    {
      ...occasion,
      abroad: termsAbroad(others),
      joined: joined.head.services.filter(({ isOurs }) => isOurs).map(({ service }) => service),
    },
    { ...session, registry: { ...registry, checks } },
  );
  const widened = { ...report, blastRadius: radiusAcross(occasion, joined, session) };
  return finish(placed(widened, occasion.versions));
}

/** An audit is about every part. So is a change to the settings, which hears of unused suppressions. */
function partsAtStake(own: Sides<Part[]>, { mode, head, changedPaths }: Occasion): Part[] {
  const isAboutAll = mode === 'scan' || editedSettings(changedPaths, []).length > 0;
  return isAboutAll ? [...own.base, ...own.head] : touchedParts(own, head, changedPaths);
}

async function storedParts(
  seekers: Part[],
  known: string[],
  { config, run, intake }: { config: Config; run: Invocation; intake: Intake },
): Promise<Gathered> {
  if (seekers.length === 0) return { parts: [] };
  try {
    const parts = await withStore(config, run.options, (store) =>
      counterpartsOf(seekers, async (keys) => {
        const entries = keys.length > 0 ? await store.find(storeKeys(keys), known) : [];
        return entries.flatMap((entry) => intake.take(entry.repo, readEntry(entry)));
      }),
    );
    return { parts };
  } catch (error) {
    if (!(error instanceof StoreError) || config.federation.store.onUnreachable === 'fail') throw error;
    const message = `The repositories in the store were NOT checked. ${error.message} ${error.remedy}`;
    return { parts: [], outage: { kind: 'store', message } };
  }
}

/** A run that could not look everywhere is never called clear. */
function withOutage(report: Report, { outage }: Gathered): Report {
  if (!outage) return report;
  const verdict = report.verdict === 'pass' ? 'warn' : report.verdict;
  return { ...report, verdict, notices: [outage, ...report.notices] };
}

function radiusAcross(occasion: Occasion, joined: Sides<Joined>, { config, registry }: Session): Impact[] {
  if (occasion.changedPaths.size === 0) return [];
  const base = { ...occasion.base, graph: widenedGraph(occasion.base, joined.base, config) };
  const head = { ...occasion.head, graph: widenedGraph(occasion.head, joined.head, config) };
  const comparison = { ...occasion, base, head, config, ...pairUp(base, head) };
  return blastRadius(comparison, registry.contracts);
}
