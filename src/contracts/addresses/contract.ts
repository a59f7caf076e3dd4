// The hosts and ports that a container calls, against the Services and Compose services that answer there.
import type { Rule } from '../../api/index.js';
import { LEFT_BEHIND } from '../../judge/doubts.js';
import { lackFinding, lossFinding } from '../../judge/evidence.js';
import { guessRename } from '../../judge/rename.js';
import { eachSet, isHypothetical, servicesIn, unreadPartsOf } from '../../judge/units.js';
import { hostDigest, portDigest } from '../../model/address.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Demand, Lack, Loss, Offer } from '../../model/contract.js';
import { resourcesOfType, type Deployment, type DeploymentSet } from '../../model/deployment.js';
import { digestOf, field, textOf } from '../../model/document.js';
import { doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Resource } from '../../model/resource.js';
import { identityOf, portsOfService, SERVICE } from '../../platforms/kubernetes.js';
import { callsOf, UNREAD_ADDRESS, type Call } from './calls.js';

const ADDRESS_UNANSWERED: Rule = {
  id: 'address-unanswered',
  level: 'error',
  summary: 'A container calls a host or a port at which no service answers any more.',
  help: 'Everything deploys, and then each call to that address fails. Update the address, or keep the old name and port of the service.',
};

interface Dialled extends Demand {
  call: Call;
  /** How a message names the caller. */
  label: string;
  /** A digest. Empty where any will do. */
  namespace: string;
}

interface Host extends Offer {
  noun: string;
  namespace: string;
  /** Absent where it answers on any. */
  ports?: string[];
  /** No other set can reach it, as with a Compose network. */
  isPrivate: boolean;
}

export const addresses: Contract<DeploymentSet, Dialled, Host> = {
  kind: 'addresses',
  rules: [ADDRESS_UNANSWERED],
  doubts: [UNREAD_ADDRESS],
  isShared: true,
  staysHome: true,
  edgeRule: 'AddressRule',
  units: eachSet,
  offers: rememberedBy((set) => [
    ...resourcesOfType(set, SERVICE).map((service) => clusterHost(service, set)),
    ...set.deployments.flatMap(networkHosts),
  ]),
  demands: dialledIn,
  match: (demand, hosts) => hosts.filter((host) => isAt(demand, host) && hasPort(demand, host)),
  openings: (_demand, set) => unreadPartsOf(set),
  lost,
  missing: wrongPort,
};

function namespaceKey(namespace = '*'): string {
  return namespace.includes('*') ? '' : hostDigest(namespace);
}

function clusterHost(service: Resource, set: DeploymentSet): Host {
  const { id, site, settings } = service;
  const { name, namespace } = identityOf(service);
  // The name of a headless Service leads straight to its pods, on whatever port.
  const ports = textOf(settings, 'clusterIP') === 'None' ? undefined : portsOfService(service);
  return {
    keys: [`cluster ${hostDigest(name)}`],
    id,
    name,
    site,
    digest: digestOf(field(settings, 'selector')),
    noun: 'Service',
    namespace: namespaceKey(namespace),
    ports,
    isPrivate: isHypothetical(set),
  };
}

function networkHosts({ id, site, runs, hostnames = [] }: Deployment): Host[] {
  const digest = runs.image ?? runs.build?.context;
  const host = { id, site, digest, noun: 'Compose service', namespace: '', isPrivate: true };
  return hostnames.map((name) => ({ ...host, keys: [`network ${hostDigest(name)}`], name }));
}

function dialledIn(set: DeploymentSet, analysis: Analysis): Dialled[] {
  return servicesIn(set, analysis).flatMap((service) => {
    const { id, label, hostnames, attributes } = service.deployment;
    return callsOf(service, analysis.project)
      .filter(({ namespace }) => !hostnames || namespace === undefined)
      .map((call): Dialled => ({
        keys: [`${hostnames ? 'network' : 'cluster'} ${call.host}`],
        identity: `${call.holder} ${call.host} ${call.port ?? ''}`,
        name: call.holder,
        need: 'required',
        site: call.site,
        consumer: id,
        doubts: call.doubts,
        call,
        label,
        namespace: call.namespace ?? namespaceKey(attributes?.namespace),
      }));
  });
}

function isAt({ namespace }: Dialled, host: Host): boolean {
  const mayShareNamespace = namespace === '' || host.namespace === '' || namespace === host.namespace;
  return mayShareNamespace && !(host.isElsewhere && host.isPrivate);
}

function hasPort({ call: { port } }: Dialled, { ports }: Host): boolean {
  return port === undefined || (ports?.map(portDigest).includes(port) ?? true);
}

/** A finding is named for the service, and its id is made of no value. */
function named(finding: Candidate, { label }: Dialled, { name }: Host): Candidate {
  return { ...finding, name, key: name, deployments: [label] };
}

function lost(loss: Loss<DeploymentSet, Dialled, Host>): Candidate[] {
  const { demand, lost: host, before, now, standIns, comparison } = loss;
  const { call, label } = demand;
  const hostsOf = (set: DeploymentSet, analysis: Analysis): Host[] =>
    (host.isElsewhere ? analysis.sets : [set]).flatMap((one) => addresses.offers(one, analysis));
  const [former, present] = [hostsOf(before, comparison.base), hostsOf(now, comparison.head)];
  const stays = present.some((other) => other.name === host.name && isAt(demand, other));
  const newcomers = present.filter(({ name }) => !former.some((old) => old.name === name));
  const renamed = stays
    ? undefined
    : (newcomers.find(({ id }) => id === host.id) ?? guessRename(host, newcomers));
  const port = host.ports?.find((one) => portDigest(one) === call.port) ?? '';
  const fault = stays ? `which no longer has the port \`${port}\`` : 'which no longer answers to that name';
  const wording = {
    rule: ADDRESS_UNANSWERED,
    message: `${label} has in ${call.holder} the address of ${host.noun} \`${host.name}\`, ${fault}.`,
    remedy: `Update the address in ${call.site.path}, or keep the ${stays ? 'port' : 'name'} in ${host.site.path}.`,
  };
  // With a service that is gone for good, or has a namesake elsewhere, the address may be a harmless leftover.
  const mayBeUnused = !stays && !renamed && (!call.isUsed || standIns.length > 0);
  return [
    withDoubts(
      named(lossFinding(loss, wording, renamed), demand, host),
      ...doubtIf(mayBeUnused, LEFT_BEHIND),
    ),
  ];
}

/** Any host may be somebody else's, but the ports of the set's own Service are all in view. */
function wrongPort(lack: Lack<DeploymentSet, Dialled>): Candidate[] {
  const { demand, now, comparison } = lack;
  const host = addresses
    .offers(now, comparison.head)
    .find((one) => one.keys.join() === demand.keys.join() && isAt(demand, one));
  if (!host || isHypothetical(now)) return [];
  const wording = {
    rule: ADDRESS_UNANSWERED,
    message: `${demand.label} has in ${demand.call.holder} the address of Service \`${host.name}\`, with a port that it does not have.`,
    remedy: `Use one of the ports in ${host.site.path}.`,
  };
  const finding = named(lackFinding(lack, wording, host.id), demand, host);
  return [{ ...finding, locations: [...finding.locations, { role: 'provider', ...host.site }] }];
}
