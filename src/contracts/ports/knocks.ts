// Everything that sends traffic to a port of a set's containers: Services, probes, published ports and callers.
import type { NodeId, Site } from '../../api/index.js';
import { ledgerOf } from '../../judge/ledger.js';
import { servicesIn } from '../../judge/units.js';
import { hostDigest } from '../../model/address.js';
import type { Analysis } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy } from '../../model/collections.js';
import type { Demand } from '../../model/contract.js';
import { resourcesOfType, type DeploymentSet } from '../../model/deployment.js';
import { field, itemsOf, textOf } from '../../model/document.js';
import type { Doubt } from '../../model/doubt.js';
import { withoutScope } from '../../model/graph.js';
import { SERVICE } from '../../platforms/kubernetes.js';
import { callsOf } from '../addresses/calls.js';
import { selectors } from '../selectors/contract.js';
import { spellingsOf } from './listening.js';

export interface Knock extends Demand {
  /** Who sends the traffic, with a verb: "Service `kiln` forwards to". */
  sender: string;
  /** The containers that may answer. */
  pod: Service[];
  /** It asks for a declared port by name. */
  isByName: boolean;
  /** Only its loss counts. */
  isLoose?: boolean;
}

interface Source {
  consumer: NodeId;
  slot: string;
  sender: string;
  site: Site;
  pod: Service[];
  isLoose?: boolean;
  doubts?: Doubt[];
}

/** The containers of a pod share its ports. */
export function podOf({ deployment }: Service): string {
  return withoutScope(deployment.workload ?? deployment.id);
}

export function knocksIn(set: DeploymentSet, analysis: Analysis): Knock[] {
  const services = servicesIn(set, analysis);
  const pods = groupBy(services, ({ deployment }) => deployment.workload ?? deployment.id);
  return [
    ...forwardedIn(set, analysis, pods),
    ...[...pods.values()].flatMap((pod) => pod.flatMap((service) => ownKnocks(service, pod))),
    ...dialledAmong(services, analysis),
  ];
}

function forwardedIn(set: DeploymentSet, analysis: Analysis, pods: Map<NodeId, Service[]>): Knock[] {
  const ledger = ledgerOf(selectors, { unit: set, analysis });
  const resources = new Map(resourcesOfType(set, SERVICE).map((service) => [service.id, service]));
  return ledger.demands().flatMap((selector) => {
    const { consumer, name } = selector;
    const pod = ledger.offersFor(selector).flatMap(({ id }) => pods.get(id) ?? []);
    const settings = resources.get(consumer)?.settings;
    // The ports of a headless Service are only a notice, for those who look them up.
    const isLoose =
      textOf(settings, 'clusterIP') === 'None' &&
      itemsOf(field(settings, 'ports')).every((port) => !field(port, 'targetPort'));
    return itemsOf(field(settings, 'ports')).flatMap((port, index) => {
      const target = textOf(port, 'targetPort') ? field(port, 'targetPort') : field(port, 'port');
      const slot = `${withoutScope(consumer)} ${index}`;
      const source = {
        consumer,
        slot,
        sender: `Service \`${name}\` forwards to`,
        site: (target ?? port).site,
        pod,
        isLoose,
      };
      const text = textOf(target) ?? '*';
      return knocksOn(/^\d+$/.test(text) ? Number(text) : text, source);
    });
  });
}

function ownKnocks(service: Service, pod: Service[]): Knock[] {
  const { id: consumer, label, probes = [], published = [], ports = [] } = service.deployment;
  const slotOf = (name: string | number): string => `${withoutScope(consumer)} ${name}`;
  return [
    ...probes.flatMap(({ kind, port = '*', site }) => {
      const source = { consumer, slot: slotOf(kind), sender: `The ${kind} of ${label} asks for`, site };
      // A probe finds a name only among the ports of its own container.
      const isOwn = typeof port === 'string' && !ports.some(({ name }) => name === port);
      return knocksOn(port, { ...source, pod: isOwn ? [service] : pod });
    }),
    ...published.flatMap(({ number, site }, index) =>
      knocksOn(Number(number), {
        consumer,
        slot: slotOf(index),
        sender: `${label} publishes`,
        site,
        pod,
        isLoose: true,
      }),
    ),
  ];
}

/** A name leads to a number, on which something must listen in turn. */
function knocksOn(port: number | string, source: Source): Knock[] {
  const name = String(port);
  const { pod, slot } = source;
  if (pod.length === 0 || name.includes('*') || name === '') return [];
  const common = { ...source, name, need: 'required', identity: `${slot} ${typeof port} ${name}` } as const;
  if (typeof port === 'number') {
    const keys = pod.flatMap((service) => spellingsOf(name).map((digest) => `${podOf(service)} ${digest}`));
    return [{ ...common, keys, isByName: false }];
  }
  const keys = pod.flatMap(({ deployment }) =>
    [name, '*'].map((one) => `${withoutScope(deployment.id)} named ${one}`),
  );
  const number = Number(
    pod.flatMap(({ deployment }) => deployment.ports ?? []).find((one) => one.name === name)?.number,
  );
  return [
    { ...common, slot: `${slot} named`, keys, isByName: true },
    ...(number ? knocksOn(number, source) : []),
  ];
}

/** In a Compose network, a caller reaches the container's own port. */
function dialledAmong(services: Service[], { project }: Analysis): Knock[] {
  const hosts = new Map(
    services.flatMap((one) => (one.deployment.hostnames ?? []).map((name) => [hostDigest(name), one])),
  );
  if (hosts.size === 0) return [];
  return services.flatMap((caller) =>
    callsOf(caller, project).flatMap(({ host, port, holder, site, doubts }): Knock[] => {
      const callee = hosts.get(host);
      if (!callee || port === undefined) return [];
      const { id: consumer, label } = caller.deployment;
      const name = callee.deployment.hostnames?.[0] ?? '';
      const sender = `${label} has in ${holder} the address of`;
      const identity = `${withoutScope(consumer)} ${holder} ${name}`;
      const keys = [`${podOf(callee)} ${port}`];
      return [
        {
          keys,
          identity,
          name,
          need: 'required',
          site,
          consumer,
          doubts,
          sender,
          pod: [callee],
          isByName: false,
          isLoose: true,
        },
      ];
    }),
  );
}
