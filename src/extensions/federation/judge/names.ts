// Links by name that stood at base, and that a change at either end breaks.
import type { GraphNode } from '../../../api/index.js';
import { foldName } from '../../../bind/layout.js';
import { READ_UNSUPPLIED } from '../../../contracts/environment/rules.js';
import { lostVariable } from '../../../contracts/links/findings.js';
import { doubtsOfLink } from '../../../judge/names/doubts.js';
import { guessRename } from '../../../judge/rename.js';
import { groupBy } from '../../../model/collections.js';
import type { Config } from '../../../model/config.js';
import type { Candidate } from '../../../model/finding.js';
import { fileId } from '../../../model/graph.js';
import type { Read } from '../../../model/read.js';
import { stepAt } from '../../../model/site.js';
import { suppressionOfLink, withoutGateSuppressions } from '../../../model/suppressions.js';
import { UNSEEN_MAPPING } from '../doubts.js';
import type { Joined, Sides } from '../join/join.js';
import { variableNode, type NameLink } from '../join/names.js';
import { partsOfKind } from '../parts.js';
import { readKey } from '../summary/reads.js';

export function judgeNames(joined: Sides<Joined>, config: Config): Candidate[] {
  const links = joined.base.links.filter(
    ({ edge }) => !suppressionOfLink(edge, withoutGateSuppressions(config)),
  );
  return [
    ...lostOutputs(
      links.filter(({ output }) => output.repo === undefined),
      joined,
    ),
    ...renamedReads(
      links.filter(({ reader }) => reader.repo === undefined),
      joined,
    ),
  ];
}

function lostOutputs(links: NameLink[], { base, head }: Sides<Joined>): Candidate[] {
  const ownOutputs = ({ parts }: Joined): GraphNode[] =>
    partsOfKind(parts, 'output')
      .filter(({ repo }) => repo === undefined)
      .map(({ node }) => node);
  const formerIds = new Set(ownOutputs(base).map(({ id }) => id));
  const ids = new Set(ownOutputs(head).map(({ id }) => id));
  const newcomers = ownOutputs(head).filter(({ id }) => !formerIds.has(id));
  const providers = groupBy(head.links, ({ reader }) => readKey(reader.read));
  const isProvided = ({ name, site, alternatives = [] }: Read): boolean =>
    [name, ...alternatives].some((one) => providers.has(readKey({ name: one, site })));
  const supplied = new Set(
    head.services.flatMap(({ service: { deployment, usage } }) =>
      usage.reads.filter((read) => deployment.supplies.some(({ name }) => name === read.name)).map(readKey),
    ),
  );
  return links
    .filter(
      ({ output, reader: { read } }) =>
        !ids.has(output.node.id) && !isProvided(read) && !supplied.has(readKey(read)),
    )
    .flatMap(({ output: { node }, reader: { read }, edge }) =>
      lostVariable(
        { link: edge, provider: node, replacement: guessRename(node, newcomers) },
        { node: variableNode(read), reads: [read] },
      ),
    );
}

function renamedReads(links: NameLink[], { base, head }: Sides<Joined>): Candidate[] {
  const ownReads = ({ parts }: Joined): Read[] =>
    partsOfKind(parts, 'read')
      .filter(({ repo }) => repo === undefined)
      .map(({ read }) => read);
  const formerNames = new Set(ownReads(base).map(({ name }) => foldName(name)));
  const names = new Set(ownReads(head).map(({ name }) => foldName(name)));
  const provided = new Set(head.links.map(({ reader }) => reader.read));
  const newcomers = ownReads(head).filter(
    (read) => read.need !== 'optional' && !formerNames.has(foldName(read.name)) && !provided.has(read),
  );
  return links.flatMap((link) => {
    const old = link.reader.read;
    if (names.has(foldName(old.name))) return [];
    const read = guessRename(
      old,
      newcomers.filter(({ site }) => site.path === old.site.path),
    );
    return read ? [renamedRead(read, link)] : [];
  });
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
