// How a Compose service is reached, and what it has mounted.
import { isDefined, unique } from '../../../model/collections.js';
import type { Plumbing, Probe, Volume } from '../../../model/deployment.js';
import { settingsIn, type MergedService, type PlacedSetting } from './stack.js';
import { expand, fromWorkingFolder, pathOf } from './variables.js';

export function plumbingOf(service: MergedService): Plumbing {
  const under = (section: string, prefix = ''): PlacedSetting[] =>
    settingsIn(service, section).filter(({ key }) => key.startsWith(prefix));
  const names = [...under('container_name'), ...under('hostname'), ...under('networks', 'alias.')];
  return {
    hostnames: unique([service.name, ...names.map((name) => textOf(name))]),
    published: under('ports', 'target.')
      .map((port) => ({ number: textOf(port).replace(/\/tcp$/, ''), site: port.site }))
      .filter(({ number }) => /^\d+$/.test(number)),
    probes: under('healthcheck', 'request').map(probeOf),
    volumes: under('volumes').map(volumeOf).filter(isDefined),
  };
}

function textOf({ values, context }: PlacedSetting, index = 0): string {
  return expand(values[index] ?? [], context.variables).text;
}

function probeOf(request: PlacedSetting): Probe {
  const [path, port] = [textOf(request), Number(textOf(request, 1))];
  return { kind: 'healthcheck', path: path || undefined, port: port || undefined, site: request.site };
}

function volumeOf(setting: PlacedSetting): Volume | undefined {
  const { values, site, context } = setting;
  const [written] = values;
  if (!written) return undefined;
  const isBound = expand(fromWorkingFolder(written), context.variables).text.startsWith('.');
  const source = isBound ? pathOf(written, context.folder, context.variables) : undefined;
  return { target: textOf(setting, 1), source, site };
}
