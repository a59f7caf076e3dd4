// Reads in templates that are rendered at start, and in configs of programs that expand variables themselves.
import { posix } from 'node:path';
import type { Need } from '../../api/index.js';
import { optionValues } from '../../syntax/shell/options.js';
import { startTemplateParser, type Syntax } from '../../syntax/template/parser.js';
import { absolute, filesIn } from '../image/files.js';
import { parseImage } from '../image/reference.js';
import { addRead, into, locateAll, type Launch, type Located, type Trace } from './trace.js';

interface Dialect {
  syntaxes: Syntax[];
  /** Of a placeholder with no default. */
  need: Need;
  /** Where given, the only names that are expanded. */
  names?: string[];
}

interface SelfExpanding extends Dialect {
  /** Matches the name of the program or of its image. */
  program: RegExp;
  /** The files and folders that it reads unless its command names a config. */
  configs: string[];
  /** It expands nothing without this option. */
  option?: RegExp;
}

const ENVSUBST: Dialect = { syntaxes: ['bare', 'braced'], need: 'nullable' };
const BRACED: Dialect = { syntaxes: ['braced'], need: 'nullable' };
const STRICT: Dialect = { syntaxes: ['braced'], need: 'required' };
const GO_TEMPLATE: Dialect = { syntaxes: ['go'], need: 'nullable' };

const SELF_EXPANDING: SelfExpanding[] = [
  {
    ...BRACED,
    program: /^(otelcol|opentelemetry-collector|aws-otel-collector|jaeger$)/,
    configs: ['/etc/otelcol/config.yaml', '/etc/otelcol-contrib/config.yaml'],
  },
  {
    ...ENVSUBST,
    program: /^grafana(-oss|-enterprise)?$/,
    configs: ['/etc/grafana/grafana.ini', '/etc/grafana/provisioning/datasources'],
  },
  { ...BRACED, program: /^(loki|tempo|promtail|mimir)$/, configs: [], option: /config\.expand-env(=true)?$/ },
  { ...BRACED, program: /fluent-bit$/, configs: ['/fluent-bit/etc'] },
  { syntaxes: ['ruby'], need: 'nullable', program: /^fluentd$/, configs: ['/fluentd/etc'] },
  { ...BRACED, program: /^telegraf$/, configs: ['/etc/telegraf/telegraf.conf'] },
  { ...BRACED, program: /^vector$/, configs: ['/etc/vector'] },
  { ...BRACED, program: /^haproxy$/, configs: ['/usr/local/etc/haproxy/haproxy.cfg'] },
  { syntaxes: ['caddy'], need: 'nullable', program: /^caddy$/, configs: ['/etc/caddy/Caddyfile'] },
  { ...STRICT, program: /^logstash$/, configs: ['/usr/share/logstash/pipeline'] },
  { ...STRICT, program: /^filebeat$/, configs: ['/usr/share/filebeat/filebeat.yml'] },
  { ...STRICT, program: /^metricbeat$/, configs: ['/usr/share/metricbeat/metricbeat.yml'] },
  { ...STRICT, program: /^kibana$/, configs: ['/usr/share/kibana/config/kibana.yml'] },
  { ...STRICT, program: /^elasticsearch$/, configs: ['/usr/share/elasticsearch/config/elasticsearch.yml'] },
];

const CONFIG_OPTIONS = ['--config', '-config', '-c', '-f', '--config.file', '-config.file'];
const NGINX_TEMPLATES = '/etc/nginx/templates';

/** Reads the templates that a command renders, if it is one that does. */
export function readRendered(trace: Trace, launch: Launch, program: string): void {
  const args = launch.words.slice(1);
  const read = (words: string[], dialect: Dialect): void => {
    readFiles(
      trace,
      launch,
      words.flatMap((word) => locateAll(trace, launch, word)),
      dialect,
    );
  };
  const input = launch.input === undefined ? [] : [launch.input];
  if (program === 'envsubst') {
    read([...input, ...optionValues(args, '-i')], { ...ENVSUBST, names: listedNames(args) });
  }
  if (program === 'gomplate') {
    read([...input, ...optionValues(args, '-f', '--file', '--input-dir')], GO_TEMPLATE);
  }
  if (program === 'dockerize') {
    read(
      optionValues(args, '-template', '--template').map((pair) => pair.replace(/:.*/, '')),
      GO_TEMPLATE,
    );
  }
}

function listedNames(args: string[]): string[] | undefined {
  const names = args.flatMap((word) => word.match(/(?<=\$\{?)\w+/g) ?? []);
  return names.length > 0 ? names : undefined;
}

/** Reads the configs of a program, or of an image that runs it, if it expands variables in them. */
export function readConfigs(trace: Trace, launch: Launch, programOrImage: string): void {
  const name = parseImage(programOrImage).name;
  const known = SELF_EXPANDING.find(({ program }) => program.test(name));
  if (!known || (known.option && !launch.words.some((word) => known.option?.test(word)))) return;
  const named = optionValues(launch.words, ...CONFIG_OPTIONS).map((word) => word.replace(/^file:/, ''));
  const files = (named.length > 0 ? named : known.configs).flatMap((word) => locateAll(trace, launch, word));
  readFiles(trace, launch, files, known);
}

/** The nginx image replaces only the variables that are set, and nginx refuses to start with one left over. */
export function readNginxTemplates(trace: Trace, launch: Launch): void {
  const files = ['.', 'conf.d']
    .flatMap((folder) => [...filesIn(trace.project, trace.placements, absolute(NGINX_TEMPLATES, folder))])
    .filter(([path]) => posix.extname(path) === '.template')
    .map(([path, file]) => ({ file, path }));
  readFiles(trace, launch, files, { ...ENVSUBST, need: 'required' });
}

function readFiles(trace: Trace, launch: Launch, files: Located[], { syntaxes, need, names }: Dialect): void {
  for (const located of files) {
    const inside = into(trace, launch, located, 'expands the variables in');
    const placeholders = trace.project.facts(startTemplateParser, located.file)?.placeholders ?? [];
    for (const { name, line, syntax, optional, fallback } of placeholders) {
      if (!syntaxes.includes(syntax) || names?.includes(name) === false) continue;
      addRead(trace, inside, {
        name,
        need: optional ? 'optional' : need,
        fallback,
        site: { path: located.file, line },
      });
    }
  }
}
