// What a container's command starts and opens, against what COPY, WORKDIR and mounts put there.
import type { Rule } from '../../api/index.js';
import { MAY_HAVE_MOVED } from '../../judge/doubts.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import { movedTo } from '../../judge/files.js';
import { gainsOpening } from '../../judge/judge.js';
import type { Analysis } from '../../model/analysis.js';
import type { Claim, Contract, Demand, Offer } from '../../model/contract.js';
import { doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import { extensionOf } from '../../model/paths.js';
import { eachContainer, type Started } from './containers.js';
import { startsOf, type Start, type Starts } from './starts.js';

const ENTRY_MISSING: Rule = {
  id: 'entry-point-missing',
  level: 'error',
  summary: "A container's command names a script, a module or a file that the container does not have.",
  help: 'The image builds, and then the container fails as it starts. Update the command, or the COPY, WORKDIR or mount that put the file there.',
};

interface Wanted extends Demand {
  start: Start;
}

export const entryPoints: Contract<Started, Wanted> = {
  kind: 'entry-points',
  rules: [ENTRY_MISSING],
  units: eachContainer,
  offers: (started, analysis) =>
    startsIn(started, analysis).starts.flatMap(({ word, found: site }): Offer[] =>
      site ? [{ keys: [word], id: fileId(site.path), name: word, site }] : [],
    ),
  demands: (started, analysis) =>
    startsIn(started, analysis).starts.map((start): Wanted => {
      const { word, role, site, via } = start;
      return {
        keys: [word],
        identity: word,
        slot: role === 'script' ? `${site.path} ${extensionOf(word)}` : undefined,
        name: word,
        need: 'required',
        site,
        consumer: started.id,
        doubts: started.doubts,
        via,
        start,
      };
    }),
  lost(loss) {
    const { demand, lost, before, now, isRepointed, comparison } = loss;
    const { isOpen, isInView, didYouMean } = demand.start;
    const [former, openings] = [startsIn(before, comparison.base), startsIn(now, comparison.head)].map(
      (one) => one.openings,
    );
    if (isOpen || (isRepointed && !isInView)) return [];
    const finding = lossFinding(loss, wordingOf(loss), movedTo(comparison, lost.site.path));
    const mayHaveMoved = gainsOpening(former ?? [], openings ?? []);
    return [
      withDoubts({ ...inContainer(finding, loss), didYouMean }, ...doubtIf(mayHaveMoved, MAY_HAVE_MOVED)),
    ];
  },
  // A tool may write a new script at build time, so it takes a sign that another one was meant.
  missing(lack) {
    const { role, isOpen, isInView, didYouMean } = lack.demand.start;
    if (role !== 'script' || isOpen || !isInView || didYouMean === undefined) return [];
    return [{ ...inContainer(lackFinding(lack, wordingOf(lack), fileId(didYouMean)), lack), didYouMean }];
  },
};

function startsIn({ container, volumes }: Started, { project }: Analysis): Starts {
  return project.ask(startsOf, { container, volumes });
}

function wordingOf({ demand, now }: Claim<Started, Wanted>): Wording {
  const { role, word, site } = demand.start;
  const use = { script: 'runs', module: 'loads the module', file: 'is given the file' }[role];
  return {
    rule: ENTRY_MISSING,
    message: `${now.label} ${use} \`${word}\`, but nothing puts it there.`,
    remedy: `Update the command in ${site.path}, or copy or mount the file where the command looks for it.`,
  };
}

function inContainer(finding: Candidate, { now }: Claim<Started>): Candidate {
  return { ...finding, deployments: [now.label] };
}
