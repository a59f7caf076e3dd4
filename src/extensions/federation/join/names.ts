// Links one repository's outputs to another's reads of the same name.
import type { Edge, GraphNode } from '../../../api/index.js';
import { openingsFor, supplyFor } from '../../../bind/environment.js';
import { foldName } from '../../../conventions/words.js';
import { CONFIRMED_RULE, isAbout, isRejected } from '../../../judge/names/declared.js';
import { thresholdFor } from '../../../judge/names/match.js';
import { envVarToInfraRule } from '../../../judge/names/rules/env-var-to-infra.js';
import { penalised, penalty, scoreNames } from '../../../judge/names/score.js';
import { Vocabulary } from '../../../judge/names/vocabulary.js';
import type { Service } from '../../../model/binding.js';
import { groupBy } from '../../../model/collections.js';
import type { Config } from '../../../model/config.js';
import { envId, fileId } from '../../../model/graph.js';
import { partsOfKind, type OutputPart, type Part, type ReadPart } from '../../../model/parts.js';
import type { Read } from '../../../model/read.js';
import { readKey } from '../summary/reads.js';

export interface NameLink {
  output: OutputPart;
  reader: ReadPart;
  edge: Edge;
}

export function variableNode({ name, site }: Read): GraphNode {
  return { id: envId(name, fileId(site.path)), type: 'env', name, site };
}

/** Only whole names count. Between repositories, nothing speaks for a partial match. */
export function joinNames(parts: Part[], services: Service[], config: Config): NameLink[] {
  const outputs = groupBy(partsOfKind(parts, 'output'), ({ node }) => foldName(node.name));
  const vocabulary = new Vocabulary(config.stitching);
  const runners = groupBy(
    services.flatMap((service) => service.usage.reads.map((read) => ({ key: readKey(read), service }))),
    ({ key }) => key,
  );
  // Wiring first: a deployment that shows its whole environment, or sets the variable, leaves no room for a guess.
  const isWired = (read: Read): boolean =>
    runners
      .get(readKey(read))
      ?.every(({ service }) => supplyFor(service, read) ?? openingsFor(service, read.name).length === 0) ??
    false;
  return partsOfKind(parts, 'read')
    .filter(({ read }) => !isWired(read))
    .flatMap((reader) =>
      (outputs.get(foldName(reader.read.name)) ?? [])
        .filter((output) => output.repo !== reader.repo)
        .flatMap((output) => {
          const edge = edgeOf(output, reader, vocabulary, config);
          return edge ? [{ output, reader, edge }] : [];
        }),
    );
}

function edgeOf(
  { node }: OutputPart,
  { read, composed }: ReadPart,
  vocabulary: Vocabulary,
  config: Config,
): Edge | undefined {
  const ends = { from: node.id, to: variableNode(read).id, site: read.site };
  if (isRejected(ends.from, ends.to, config.feedback)) return undefined;
  if (config.feedback.some((verdict) => isAbout(verdict, ends))) {
    return { ...ends, rule: CONFIRMED_RULE, confidence: 1 };
  }
  const byName = scoreNames(node.name, read.name, vocabulary);
  const score = composed ? penalised(byName, [penalty('other_project', config.stitching)]) : byName;
  const rule = envVarToInfraRule.name;
  const isLink = score.final > 0 && score.final >= thresholdFor(rule, read.site.path, config);
  return isLink ? { ...ends, rule, confidence: score.final, score } : undefined;
}
