// Links by name that stood at base, and that a change at either end breaks.
import { READ_UNSUPPLIED } from '../../../contracts/environment/rules.js';
import { lostVariable } from '../../../contracts/links/findings.js';
import { foldName } from '../../../conventions/words.js';
import { doubtsOfLink } from '../../../judge/names/doubts.js';
import { guessRename } from '../../../judge/rename.js';
import type { Config } from '../../../model/config.js';
import type { Contract, Demand, Lack, Loss, Offer } from '../../../model/contract.js';
import type { Candidate } from '../../../model/finding.js';
import { fileId } from '../../../model/graph.js';
import { partsOfKind, type Part, type ReadPart } from '../../../model/parts.js';
import type { Read } from '../../../model/read.js';
import { stepAt } from '../../../model/site.js';
import { suppressionOfLink, withoutGateSuppressions } from '../../../model/suppressions.js';
import { UNSEEN_MAPPING } from '../doubts.js';
import type { Joined, Sides } from '../join/join.js';
import { variableNode, type NameLink } from '../join/names.js';
import { readKey } from '../summary/reads.js';

interface Reader extends Demand {
  part: ReadPart;
}

interface Source extends Offer {
  /** Absent for a deployment's own variable. */
  link?: NameLink;
}

export function namesAcross(joined: Sides<Joined>, config: Config): Contract<Joined, Reader, Source> {
  const links = joined.base.links.filter(
    ({ edge }) => !suppressionOfLink(edge, withoutGateSuppressions(config)),
  );
  return {
    kind: 'names-across',
    rules: [],
    units: () => [{ before: { ...joined.base, links }, now: joined.head }],
    offers: sourcesIn,
    demands: ({ parts }) => partsOfKind(parts, 'read').map(readerOf),
    lost: lostOutput,
    unverified: renamedReads,
  };
}

function sourcesIn({ links, services }: Joined): Source[] {
  return [
    ...links.map((link) => ({ ...link.output.node, keys: [readKey(link.reader.read)], link })),
    ...services.flatMap(({ service: { deployment, usage } }) =>
      usage.reads
        .filter((read) => deployment.supplies.some(({ name }) => name === read.name))
        .map((read) => ({
          id: deployment.id,
          name: read.name,
          site: deployment.site,
          keys: [readKey(read)],
        })),
    ),
  ];
}

function readerOf(part: ReadPart): Reader {
  const { name, need, site, alternatives = [] } = part.read;
  return {
    keys: [name, ...alternatives].map((one) => readKey({ name: one, site })),
    identity: readKey(part.read),
    name,
    need,
    site,
    consumer: fileId(site.path),
    openings: [{ site, reason: 'no file shows how the code is deployed' }],
    part,
  };
}

function lostOutput({
  demand: { part },
  lost: { link },
  before,
  now,
}: Loss<Joined, Reader, Source>): Candidate[] {
  if (link?.reader !== part || link.output.repo !== undefined) return [];
  const { node } = link.output;
  const outputs = own(now, 'output').map((output) => output.node);
  if (outputs.some(({ id }) => id === node.id)) return [];
  const formerIds = new Set(own(before, 'output').map((output) => output.node.id));
  const replacement = guessRename(
    node,
    outputs.filter(({ id }) => !formerIds.has(id)),
  );
  return lostVariable(
    { link: link.edge, provider: node, replacement },
    { node: variableNode(part.read), reads: [part.read] },
  );
}

/** The read takes the place of one that another repository's output served. */
function renamedReads({ demand: { part }, before, now }: Lack<Joined, Reader>): Candidate[] {
  const { read } = part;
  if (!before || part.repo !== undefined || read.need === 'optional') return [];
  const isRead = ({ name }: Read, side: Joined): boolean =>
    own(side, 'read').some((other) => foldName(other.read.name) === foldName(name));
  const abandoned = before.links.filter(
    ({ reader }) =>
      reader.repo === undefined && reader.read.site.path === read.site.path && !isRead(reader.read, now),
  );
  if (abandoned.length === 0 || isRead(read, before)) return [];
  const newcomers = own(now, 'read')
    .filter((other) => !now.links.some(({ reader }) => reader === other))
    .map((other) => other.read)
    .filter(
      (other) => other.site.path === read.site.path && other.need !== 'optional' && !isRead(other, before),
    );
  return abandoned
    .filter(({ reader }) => guessRename(reader.read, newcomers) === read)
    .map((link) => renamedRead(read, link));
}

function own<Kind extends Part['kind']>({ parts }: Joined, kind: Kind): Extract<Part, { kind: Kind }>[] {
  return partsOfKind(
    parts.filter(({ repo }) => repo === undefined),
    kind,
  );
}

function renamedRead(read: Read, { output: { node, repo = '' }, reader, edge }: NameLink): Candidate {
  const { name, site } = read;
  return {
    rule: READ_UNSUPPLIED.id,
    key: name,
    level: READ_UNSUPPLIED.level,
    state: 'new',
    name,
    message: `${site.path} now reads \`${name}\` instead of \`${reader.read.name}\`, but the output in ${repo} is still \`${node.name}\`.`,
    remedy: `Add an output for \`${name}\` in ${node.site.path} first, or keep the old name.`,
    doubts: [...doubtsOfLink(edge), ...(read.doubts ?? []), UNSEEN_MAPPING],
    score: edge.score,
    locations: [
      { role: 'consumer', ...site },
      { role: 'provider', ...node.site },
    ],
    chain: [
      stepAt(node.site, `output \`${node.name}\` matched the old name`),
      stepAt(site, `reads \`${name}\``),
    ],
    providers: [node.id],
    consumers: [variableNode(read).id, fileId(site.path)],
    deployments: [],
  };
}
