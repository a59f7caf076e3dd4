// The addresses that a deployment is given, or has written into its code and its proxy's config.
import type { Site } from '../../api/index.js';
import { originOf } from '../../bind/container.js';
import { builtImage } from '../../bind/image/contents.js';
import type { Container } from '../../bind/startup/start.js';
import { languageOf } from '../../code/languages/registry.js';
import { reachOf } from '../../code/reach/reach.js';
import { addressesIn, type Address } from '../../model/address.js';
import type { Service } from '../../model/binding.js';
import type { Supply } from '../../model/deployment.js';
import { doubt, doubtIf, type Doubt } from '../../model/doubt.js';
import { defineQuery, type Parser, type Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { literalsParser, upstreamsParser, type AddressFacts } from './written.js';

/** `CACHE_URL` is still set, but the code that read it went with the cache. */
export const UNREAD_ADDRESS = doubt(
  'unread-address',
  0.6,
  'no code is seen to read the variable that holds it',
);

export interface Call extends Address {
  /** What holds the address, for a message: "`KILN_URL`". */
  holder: string;
  site: Site;
  /** Something is seen to use it. An image from elsewhere is only given it. */
  isUsed: boolean;
  doubts: Doubt[];
}

type Written = Address & { site: Site };

/** The whole value of such a variable may be a bare host. */
const HOST_VARIABLE = /(?:host|hostname|hosts|server|addr|address|endpoint|service|broker|upstream)$/i;
/** Such a value names an image, or tells a server what it is called or whom to let in. */
const NOT_DIALLED =
  /image|allowed|origins?$|cors|no_?proxy|(?:^|_)(?:listen|bind|virtual)|^hostname$|^otel_service|^dd_service$/i;
const PROXY_FOLDER = /nginx|openresty/;

export function callsOf(service: Service, project: Project): Call[] {
  const { deployment, binding } = service;
  const { runs, site, platform } = deployment;
  if (deployment.hostnames === undefined && platform !== 'kubernetes') return [];
  // Of two supplies with one name, the later one is in force.
  const supplies = new Map(
    deployment.supplies.filter(({ implicit }) => !implicit).map((one) => [one.name, one]),
  );
  const inArguments = [runs.entrypoint, runs.command].flatMap((command) =>
    command ? command.words.flatMap(addressesIn).map((address) => ({ ...address, site: command.site })) : [],
  );
  const inCode = binding.scope && !binding.released ? project.ask(inCodeOf, binding.scope) : [];
  const calls = (all: Written[], holder: string, doubts: Doubt[] = []): Call[] =>
    all.map((one) => ({ ...one, holder, isUsed: true, doubts }));
  const ownRuns = binding.released ? { ...runs, image: undefined } : runs;
  return [
    ...[...supplies.values()].flatMap((supply) => inVariable(supply, service)),
    ...calls(inArguments, 'its command'),
    ...calls(project.ask(inProxyOf, { runs: ownRuns, site, platform }), 'its nginx config'),
    ...calls(inCode, 'its code', binding.doubts),
  ];
}

function inVariable(supply: Supply, { binding, usage }: Service): Call[] {
  const { name, site, value, via = [] } = supply;
  const bare = value?.state === 'on' && HOST_VARIABLE.test(name) ? [{ host: value.digest }] : [];
  const addresses = NOT_DIALLED.test(name) ? [] : (supply.addresses ?? value?.addresses ?? bare);
  if (addresses.length === 0) return [];
  const fold = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  const isUsed = [...usage.reads, ...binding.reads].some((read) =>
    [read.name, ...(read.alternatives ?? [])].some((one) => fold(one) === fold(name)),
  );
  // What comes with a whole ConfigMap or env file may be meant for another container.
  const isUnread = !isUsed && (binding.scope !== undefined || via.length > 0);
  const doubts = [...(supply.doubts ?? []), ...doubtIf(isUnread, UNREAD_ADDRESS)];
  return addresses.map((address) => ({ ...address, holder: `\`${name}\``, site, isUsed, doubts }));
}

function writtenIn(project: Project, parser: Parser<AddressFacts>, paths: string[]): Written[] {
  project.preload(parser, paths);
  return paths.flatMap((path) =>
    (project.facts(parser, path)?.addresses ?? []).map(({ line, ...address }) => ({
      ...address,
      site: { path, line },
    })),
  );
}

const inCodeOf = defineQuery('addresses-in-code', (project, scope: CodeScope): Written[] => {
  const { files, aside } = reachOf(project, scope);
  return writtenIn(
    project,
    literalsParser,
    files.filter((path) => languageOf(path) && !aside.has(path)),
  );
});

const inProxyOf = defineQuery('addresses-in-proxy', (project, container: Container): Written[] => {
  const { recipe } = originOf(project, container) ?? {};
  const placements = [
    ...(recipe ? project.ask(builtImage, recipe).placements : []),
    ...(container.runs.mounts ?? []),
  ];
  // A later file takes the place of an earlier one.
  const configs = new Map(
    placements
      .filter(({ target }) => PROXY_FOLDER.test(target) && !/html|www/.test(target))
      .map(({ source, target }) => [project.kindOf(source) === 'file' ? target : source, source]),
  );
  const files = [...configs.values()].flatMap((source) =>
    project.kindOf(source) === 'file' ? [source] : project.filesUnder(source),
  );
  return writtenIn(
    project,
    upstreamsParser,
    files.filter((path) => /\.(?:conf|template)$/.test(path)),
  );
});
