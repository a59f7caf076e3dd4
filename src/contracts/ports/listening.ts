// The ports that a container is told to listen on: by an argument, by a variable, or in its entry file.
import type { Site } from '../../api/index.js';
import { originOf } from '../../bind/container.js';
import { builtImage, stockImage } from '../../bind/image/contents.js';
import { traceStart, type Container } from '../../bind/startup/start.js';
import { isUtility } from '../../bind/startup/stock.js';
import type { Launch } from '../../bind/startup/trace.js';
import { portDigest } from '../../model/address.js';
import type { Service } from '../../model/binding.js';
import { fileNameOf } from '../../model/paths.js';
import { defineQuery, type Facts, type Parser, type Project } from '../../model/project.js';
import { optionValues } from '../../syntax/shell/options.js';

export interface Listening {
  /** Of the port, or of the whole value of a variable. */
  digest: string;
  /** For a message: the number, or else the variable, whose value is not shown. */
  shown: string;
  site: Site;
  /** It is told to listen there. Otherwise the number is only mentioned, which is enough to keep quiet. */
  isTold: boolean;
  /** It is part of the image, so it lags when the image does. */
  isBaked?: boolean;
}

interface Commanded {
  ports: Listening[];
  /** The variables that its options take a port from. */
  variables: string[];
  /** It also starts a proxy or a process manager, which listens where its own config says. */
  isFronted: boolean;
  /** A server imports its entry file, whose main block then never runs. */
  isImported: boolean;
}

const PORT_OPTIONS = [
  '--port',
  '-port',
  '--bind',
  '--listen',
  '--http-port',
  '--server.port',
  '--listen-address',
  '--listen-addr',
];
const PORT_VARIABLE = /^(?:(?:HTTP|SERVER|APP|LISTEN)_)?PORT$|^ASPNETCORE_(?:URLS|HTTP_PORTS)$/;
const ANY_INTERFACE = /^(?:(?:0\.0\.0\.0|\[::\])?:)?(?:(\d{2,5})|\$\{?(\w+)(?::?-[^{}]*)?\}?)$/;
const LISTEN =
  /(?:\.listen\(\s*(?:\{\s*port:\s*)?|\b(?:ListenAndServe(?:TLS)?|Listen|Run|Start)\((?:"tcp",\s*)?"(?:0\.0\.0\.0)?:|\b(?:run|run_app|serve)\([^()]*\bport\s*=\s*)(\d{2,5})\b/;

/** The ways in which a variable's whole value gives a port. */
export function spellingsOf(port: string): string[] {
  return ['', ':', '0.0.0.0:', 'http://+:', 'http://*:', 'http://0.0.0.0:'].map((start) =>
    portDigest(start + port),
  );
}

export function listeningOf({ deployment, binding, usage }: Service, project: Project): Listening[] {
  const { runs, site, platform } = deployment;
  const { ports, variables, isFronted, isImported } = project.ask(commanded, { runs, site, platform });
  const isToldOutright = ports.some(({ isTold }) => isTold) || variables.length > 0;
  const givesPort = (name: string): boolean =>
    variables.includes(name) || (!isToldOutright && PORT_VARIABLE.test(name));
  const supplies = new Map(
    [...binding.supplies, ...deployment.supplies].map((supply) => [supply.name, supply]),
  );
  const given = [...supplies.values()].filter(
    ({ name, implicit }) => !implicit && /port|addr|url|bind|listen/i.test(name),
  );
  const defaults = [...usage.reads, ...binding.reads].filter(
    ({ name }) => /port/i.test(name) && !supplies.has(name),
  );
  const all = [
    ...ports,
    ...[...given, ...defaults.map((read) => ({ ...read, value: read.fallback }))].flatMap(
      ({ name, site: at, value }): Listening[] =>
        value
          ? [
              {
                digest: value.digest,
                shown: `the port in \`${name}\``,
                site: at,
                isTold: givesPort(name),
                isBaked: !deployment.supplies.some((one) => one.name === name),
              },
            ]
          : [],
    ),
    ...(binding.scope?.entries ?? []).flatMap(({ path }) =>
      (project.facts(listenParser, path)?.ports ?? []).map(({ port, line }) => ({
        ...numbered(port, { path, line }, !isToldOutright && !isImported),
        isBaked: true,
      })),
    ),
  ];
  const isUnknown = isFronted || given.some(({ name, value }) => !value && givesPort(name));
  return isUnknown ? all.map((one) => ({ ...one, isTold: false })) : all;
}

export function numbered(port: string, site: Site, isTold: boolean): Listening {
  return { digest: portDigest(port), shown: `port \`${port}\``, site, isTold };
}

const commanded = defineQuery('commanded-ports', (project, container: Container): Commanded => {
  const { recipe } = originOf(project, container) ?? {};
  const image = recipe ? project.ask(builtImage, recipe) : stockImage(container.runs.image ?? '');
  const { followed } = traceStart(project, image, container);
  // What comes before the last command only prepares the way, and its `--port` may be a database's.
  const last = followed.findLast((launch) => !isUtility(programOf(launch)));
  const { words, site } = last ?? container.runs.command ?? { words: [], site: container.site };
  const told = portOptionsIn(words).map((value) => ANY_INTERFACE.exec(value));
  const mentioned =
    [words, ...followed.map((launch) => launch.words)]
      .flat()
      .join(' ')
      .match(/(?<![\w.])\d{2,5}(?![\w.])/g) ?? [];
  return {
    ports: [
      ...told.flatMap((match) =>
        match?.[1] ? [{ ...numbered(match[1], site, true), isBaked: last?.baked }] : [],
      ),
      ...[...new Set(mentioned)].map((port) => numbered(port, site, false)),
    ],
    isImported: words.some((word) => /(?:corn|flask|daphne|granian|uwsgi|waitress-serve)$/.test(word)),
    variables: told.flatMap((match) => match?.[2] ?? []),
    isFronted:
      told.includes(null) ||
      followed.some((launch) => /^(?:nginx|caddy|httpd|envoy|supervisord)/.test(programOf(launch))),
  };
});

function programOf({ words: [first = ''] }: Launch): string {
  return fileNameOf(first);
}

function portOptionsIn(words: string[]): string[] {
  const isGunicorn = words.some((word) => word.endsWith('gunicorn'));
  return optionValues(words, ...PORT_OPTIONS, 'runserver', ...(isGunicorn ? ['-b'] : []));
}

const listenParser: Parser<Facts & { ports: { port: string; line: number }[] }> = {
  name: 'listen-ports',
  matches: () => false,
  parse({ text }) {
    const ports = text.split('\n').flatMap((line, index) => {
      const port = /^\s*(?:#|\/\/)/.test(line) ? undefined : LISTEN.exec(line)?.[1];
      return port === undefined ? [] : [{ port, line: index + 1 }];
    });
    return ports.length > 0 ? { ports } : undefined;
  },
};
