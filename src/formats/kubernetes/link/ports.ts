// The ports that a container declares, and those that its probes knock on.
import type { Port, Probe } from '../../../model/deployment.js';
import { field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { httpProbe } from '../../../syntax/shell/health-check.js';
import { withWildcards } from '../parse/payload.js';

const PROBES = ['startupProbe', 'readinessProbe', 'livenessProbe'];

export function portsOf(container: Doc): Port[] {
  const list = field(container, 'ports');
  // A placeholder that stands for the whole list may hold any port.
  if (list && textOf(list) !== undefined) return [{ number: '*', name: '*', site: list.site }];
  return itemsOf(list).map((port) => {
    const name = textOf(port, 'name');
    return {
      number: withWildcards(textOf(port, 'containerPort') ?? '*'),
      name: name && withWildcards(name),
      site: (field(port, 'containerPort') ?? port).site,
    };
  });
}

export function probesOf(container: Doc): Probe[] {
  return PROBES.flatMap((kind): Probe[] => {
    const probe = field(container, kind);
    const command = field(probe, 'exec', 'command');
    if (command) {
      const words = itemsOf(command).map((word) => withWildcards(textOf(word) ?? '*'));
      const request = httpProbe(words.join(' '));
      return request ? [{ kind, ...request, site: command.site }] : [];
    }
    const http = field(probe, 'httpGet');
    const action = http ?? field(probe, 'tcpSocket') ?? field(probe, 'grpc');
    if (!action || field(action, 'host')) return [];
    const port = field(action, 'port')?.value;
    return [
      {
        kind,
        path: http && withWildcards(textOf(http, 'path') ?? '/').replace(/\?.*/, ''),
        port: typeof port === 'number' ? port : withWildcards(textOf(action, 'port') ?? '*'),
        site: (field(action, 'path') ?? field(action, 'port') ?? action).site,
      },
    ];
  });
}
