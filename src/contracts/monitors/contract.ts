// The Services and pods that Prometheus monitors select, and the ports that they scrape by name.
import type { Rule } from '../../api/index.js';
import { lossFinding } from '../../judge/evidence.js';
import { eachSet, unreadPartsOf } from '../../judge/units.js';
import type { Contract, Demand, Offer } from '../../model/contract.js';
import { resourcesOfType, type DeploymentSet } from '../../model/deployment.js';
import { field, itemsOf, textOf } from '../../model/document.js';
import { withoutScope } from '../../model/graph.js';
import type { Resource } from '../../model/resource.js';
import { labelsAt, portsOfService, SERVICE, WORKLOAD } from '../../platforms/kubernetes.js';

const MONITOR_UNMATCHED: Rule = {
  id: 'k8s-monitor-unmatched',
  level: 'warning',
  summary: 'A ServiceMonitor or PodMonitor no longer finds the port that it scrapes.',
  help: 'Nothing fails, but the metrics stop, and with them their alerts. Make the selector and the port of the monitor agree with what it watches.',
};

interface Scrape extends Demand {
  labels: [string, string][];
  port?: string;
}

interface Target extends Offer {
  labels: Map<string, string>;
  /** Absent where they are unknown. */
  ports?: string[];
}

const WATCHED = { 'k8s/ServiceMonitor': SERVICE, 'k8s/PodMonitor': WORKLOAD };

export const monitors: Contract<DeploymentSet, Scrape, Target> = {
  kind: 'monitors',
  rules: [MONITOR_UNMATCHED],
  edgeRule: 'SelectorRule',
  units: eachSet,
  offers: (set) =>
    Object.values(WATCHED).flatMap((type) => resourcesOfType(set, type).map((one) => targetOf(one, set))),
  demands: (set) =>
    Object.entries(WATCHED).flatMap(([type, watched]) =>
      resourcesOfType(set, type).flatMap((one) => scrapesOf(one, watched)),
    ),
  match: ({ labels, port }, targets) =>
    targets.filter(
      (target) =>
        labels.every(
          ([key, value]) =>
            [value, target.labels.get(key)].some((text) => text?.includes('*')) ||
            target.labels.get(key) === value,
        ) &&
        (port === undefined || (target.ports?.includes(port) ?? true)),
    ),
  openings: (_scrape, set) => unreadPartsOf(set),
  lost(loss) {
    const { demand, lost } = loss;
    const port = demand.port === undefined ? '' : ` with a port \`${demand.port}\``;
    return [
      lossFinding(loss, {
        rule: MONITOR_UNMATCHED,
        message: `Monitor \`${demand.name}\` scraped \`${lost.name}\`, but now selects nothing${port}.`,
        remedy: `Make the monitor in ${demand.site.path} agree with the labels and ports in ${lost.site.path}.`,
      }),
    ];
  },
};

function targetOf(resource: Resource, { deployments }: DeploymentSet): Target {
  const { id, type, name, site } = resource;
  const declared = deployments.filter(({ workload }) => workload === id).flatMap(({ ports = [] }) => ports);
  const ports = type === SERVICE ? portsOfService(resource) : declared.map((port) => port.name ?? '');
  return { keys: [type], id, name, site, labels: new Map(labelsAt(resource, 'labels')), ports };
}

function scrapesOf(monitor: Resource, watched: string): Scrape[] {
  const labels = labelsAt(monitor, 'selector');
  return itemsOf(field(monitor.settings, 'endpoints')).map((endpoint, index) => {
    const port = textOf(endpoint, 'port');
    return {
      keys: [watched],
      identity: `${withoutScope(monitor.id)} ${labels.join(' ')} ${port ?? ''}`,
      slot: `${withoutScope(monitor.id)} ${index}`,
      name: monitor.name,
      need: 'required',
      site: endpoint.site,
      consumer: monitor.id,
      labels,
      port: port?.includes('*') ? undefined : port,
    };
  });
}
