// The ports that traffic is sent to, against those that a container declares or is told to listen on.
import type { Rule } from '../../api/index.js';
import { LEFT_BEHIND } from '../../judge/doubts.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import { eachSet, isHypothetical, servicesIn } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { Claim, Contract, Lack, Loss, Offer } from '../../model/contract.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { withoutScope } from '../../model/graph.js';
import { knocksIn, podOf, type Knock } from './knocks.js';
import { listeningOf, numbered, type Listening } from './listening.js';

const PORT_UNANSWERED: Rule = {
  id: 'port-unanswered',
  level: 'error',
  summary: 'A Service, a probe or a caller uses a port on which its container does not listen.',
  help: 'Everything deploys, and then connections are refused or the pod never becomes ready. Make the port agree with the one that the container listens on.',
};

/** `containerPort` moves from 3000 to 8080, and nothing shows where the program listens. */
const ONLY_DECLARED = doubt('only-declared', 0.6, 'a declared port does not show where the program listens');

type Open = Offer & Partial<Listening> & { service: Service };

export const ports: Contract<DeploymentSet, Knock, Open> = {
  kind: 'ports',
  rules: [PORT_UNANSWERED],
  doubts: [ONLY_DECLARED],
  units: eachSet,
  offers: (set, analysis) => servicesIn(set, analysis).flatMap((service) => openIn(service, analysis)),
  demands: knocksIn,
  lost: (loss) => (loss.demand.isByName ? lostName(loss) : lostNumber(loss)),
  missing(lack) {
    if (isHypothetical(lack.now) || lack.demand.isLoose) return [];
    return lack.demand.isByName ? missingName(lack) : missingNumber(lack);
  },
};

/** Once a container is told where to listen, what it declares no longer counts. */
function openIn(service: Service, { project }: Analysis): Open[] {
  const { id, ports: declared = [], workload, hostnames } = service.deployment;
  if (workload === undefined && hostnames === undefined) return [];
  const listening = listeningOf(service, project);
  const unsure = listening.some(({ isTold }) => isTold)
    ? []
    : declared.map(({ number, site }) => numbered(number, site, false));
  const open = (key: string, name: string): Pick<Open, 'keys' | 'id' | 'name' | 'service'> => ({
    keys: [key],
    id: `${id} ${key}`,
    name,
    service,
  });
  return [
    ...[...listening, ...unsure].map((one) => ({
      ...one,
      ...open(`${podOf(service)} ${one.digest}`, one.shown.replaceAll('`', '')),
    })),
    ...declared.flatMap(({ name, site }) =>
      name ? [{ ...open(`${withoutScope(id)} named ${name.includes('*') ? '*' : name}`, name), site }] : [],
    ),
  ];
}

/** Where the pod is told to listen, if no traffic of this kind goes to any such port. */
function unreached({ demand, now, comparison: { head } }: Claim<DeploymentSet, Knock>): Open | undefined {
  const told = demand.pod.flatMap((service) => openIn(service, head)).filter(({ isTold }) => isTold);
  const fellows = knocksIn(now, head).filter(
    ({ consumer, sender }) => consumer === demand.consumer && sender === demand.sender,
  );
  const reached = new Set(fellows.flatMap(({ keys }) => keys));
  return told.some(({ keys }) => keys.some((key) => reached.has(key))) ? undefined : told[0];
}

function numberWording(
  { sender, name, site }: Knock,
  { service, shown = '', site: where }: Open,
  verb: string,
): Wording {
  return {
    rule: PORT_UNANSWERED,
    message: `${sender} ${/^\d+$/.test(name) ? 'port ' : ''}\`${name}\`, but ${service.deployment.label} ${verb} ${shown}.`,
    remedy: `Make the port in ${site.path} agree with the one in ${where.path}.`,
  };
}

function lostNumber(loss: Loss<DeploymentSet, Knock, Open>): Candidate[] {
  const { demand, lost, isRepointed } = loss;
  const told = unreached(loss);
  if (told && lost.isTold) {
    const { released, doubts } = told.service.binding;
    if (released && told.isBaked && !isRepointed) return [];
    const finding = lossFinding(
      loss,
      numberWording(demand, told, 'listens on'),
      isRepointed ? undefined : told,
    );
    return [withDoubts({ ...finding, renamedTo: undefined }, ...(told.isBaked ? doubts : []))];
  }
  const isDeclaredAt = ({ site, service }: Open): boolean =>
    service.deployment.ports?.some((port) => port.site === site) === true;
  const moved = loss
    .newcomers()
    .find((other) => other.digest && isDeclaredAt(other) && podOf(other.service) === podOf(lost.service));
  const instead = told ?? moved;
  if (!instead || !isDeclaredAt(lost) || isDeclared(demand)) return [];
  const finding = lossFinding(loss, numberWording(demand, instead, told ? 'listens on' : 'now declares'));
  return [withDoubts(finding, ...doubtIf(!told, ONLY_DECLARED))];
}

function isDeclared({ pod, name }: Knock): boolean {
  return pod.some(({ deployment }) =>
    deployment.ports?.some(({ number }) => number === name || number.includes('*')),
  );
}

/** A container may listen on more ports than it is told to, so the port must be neither declared nor mentioned. */
function missingNumber(lack: Lack<DeploymentSet, Knock>): Candidate[] {
  const { demand } = lack;
  const told = isDeclared(demand) ? undefined : unreached(lack);
  if (!told || (told.isBaked && told.service.binding.released)) return [];
  const declaresOther = told.service.deployment.ports?.some(
    ({ number }) => numbered(number, told.site, true).digest === told.digest,
  );
  if (!declaresOther) return [];
  const finding = lackFinding(lack, numberWording(demand, told, 'listens on'), told.service.deployment.id);
  return [{ ...finding, locations: [...finding.locations, { role: 'provider', ...told.site }] }];
}

function nameWording({ sender, name, site, pod: [service] }: Knock): Wording {
  return {
    rule: PORT_UNANSWERED,
    message: `${sender} the port named \`${name}\`, which ${service?.deployment.label ?? 'its pod'} does not declare.`,
    remedy: `Give a container port that name, or write its number, unquoted, in ${site.path}.`,
  };
}

/** A Service with other ports goes on serving those, and the one that leads nowhere may have no callers. */
function isOneOfSeveral({ demand, now, comparison }: Claim<DeploymentSet, Knock>): boolean {
  const isProbe = demand.pod.some(({ deployment }) => deployment.id === demand.consumer);
  return (
    !isProbe &&
    knocksIn(now, comparison.head).some(({ consumer, isByName }) => consumer === demand.consumer && !isByName)
  );
}

function lostName(loss: Loss<DeploymentSet, Knock, Open>): Candidate[] {
  const { demand, lost, isRepointed } = loss;
  const renamed = loss
    .newcomers()
    .find(({ digest, service }) => !digest && podOf(service) === podOf(lost.service));
  const mayBeUnused = !renamed && !isRepointed && isOneOfSeveral(loss);
  return [withDoubts(lossFinding(loss, nameWording(demand), renamed), ...doubtIf(mayBeUnused, LEFT_BEHIND))];
}

function missingName(lack: Lack<DeploymentSet, Knock>): Candidate[] {
  const { demand, now } = lack;
  const workloads = demand.pod.map(({ deployment }) => deployment.workload);
  if (now.resources?.some(({ id, isPartial }) => isPartial && workloads.includes(id))) return [];
  const finding = lackFinding(lack, nameWording(demand), workloads[0] ?? demand.consumer);
  return [withDoubts(finding, ...doubtIf(isOneOfSeveral(lack), LEFT_BEHIND))];
}
