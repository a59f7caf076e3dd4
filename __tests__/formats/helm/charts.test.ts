import { describe, expect, it } from '@jest/globals';
import { anyTemplateParser } from '../../../src/formats/helm/parse/template.js';
import { chartFileParser, valuesParser } from '../../../src/formats/helm/parse/values.js';
import { breaksOf, checkChange, scanFiles } from '../../support/gate.js';
import { API, deploymentsOf, variablesOf, yaml } from '../kubernetes/support.js';

const ID = 'k8s:deployment/api@chart';
const TEMPLATE = 'chart/templates/api.yaml';

/** `lines` start on line 11, inside the container. */
const workload = (...lines: string[]) =>
  [
    'apiVersion: apps/v1\nkind: Deployment\nmetadata:\n  name: {{ .Chart.Name }}',
    'spec:\n  template:\n    spec:\n      containers:\n        - name: app\n          image: api',
    ...lines.map((line) => `          ${line}`),
    '',
  ].join('\n');

const chart = (values: object, ...lines: string[]) => ({
  'chart/Chart.yaml': 'name: api\n',
  'chart/values.yaml': yaml(values),
  [TEMPLATE]: workload(...lines),
});

const RANGE = [
  'env:',
  '{{- range $k, $v := .Values.env }}',
  '- name: {{ $k }}',
  '  value: {{ $v | quote }}',
  '{{- end }}',
];
const HOST = ['env:', '- name: HOST', '  value: {{ .Values.db.host | quote }}'];
const sitesOf = async (files: Record<string, string>) =>
  (await deploymentsOf(files))[0].supplies.map(({ name, site }) => `${name} ${site.path}:${site.line}`);

describe('positions', () => {
  it('points into the template where the name is written there', async () => {
    expect(await sitesOf(chart({ db: { host: 'h' } }, ...HOST))).toEqual([`HOST ${TEMPLATE}:12`]);
  });

  it('points into the values through `range`', async () => {
    expect(await sitesOf(chart({ env: { B: 1, A: 2 } }, ...RANGE))).toEqual([
      'A chart/values.yaml:3',
      'B chart/values.yaml:2',
    ]);
  });

  it('points into the values through `toYaml`, and into a helper through `include`', async () => {
    const files = {
      ...chart({ vars: [{ value: 1, name: 'A' }] }, 'env:', '{{- include "vars" . | trim | nindent 10 }}'),
      'chart/templates/_helpers.tpl':
        '{{ define "vars" }}\n- name: B\n{{ tpl (toYaml .Values.vars) . }}\n{{ end }}',
    };
    expect(await sitesOf(files)).toEqual(['B chart/templates/_helpers.tpl:2', 'A chart/values.yaml:3']);
  });

  it('follows a changed value to its variable', async () => {
    const { blastRadius } = await checkChange(chart({ db: { host: 'a' } }, ...HOST), {
      'chart/values.yaml': ['host: a', 'host: b'],
    });
    expect(blastRadius.map(({ id, downstream }) => [id, ...downstream.map((node) => node.id)])).toEqual([
      ['helm:values.db.host', 'env:HOST', 'k8s:deployment/api'],
    ]);
  });
});

describe('values files and subcharts', () => {
  it('judges each environment, and not their common base', async () => {
    const files = {
      ...chart({ env: { A: 1, B: 1 } }, ...RANGE),
      'chart/values-dev.yaml': yaml({ env: { B: null } }),
      'chart/envs/prod.yaml': yaml({ env: { C: 1 } }),
    };
    expect(await variablesOf(files)).toEqual({
      [`${ID}/values-dev.yaml`]: ['A'],
      [`${ID}/envs/prod.yaml`]: ['A', 'B', 'C'],
    });
  });

  it('renders subcharts with their aliases, conditions, globals and libraries', async () => {
    const dependencies = [
      { name: 'part', alias: 'on' },
      { name: 'part', alias: 'off', condition: 'off.enabled' },
      { name: 'lib', repository: 'file://../lib' },
    ];
    const files = {
      'chart/Chart.yaml': yaml({ name: 'api', dependencies }),
      'chart/values.yaml': yaml({ global: { name: 'G' }, on: { env: { B: 1 } }, off: { enabled: false } }),
      'chart/charts/part/Chart.yaml': 'name: part\n',
      'chart/charts/part/values.yaml': yaml({ env: { A: 1 } }),
      'chart/charts/part/templates/a.yaml': workload(...RANGE, '- name: {{ include "lib.name" . }}'),
      'lib/Chart.yaml': 'name: lib\ntype: library\n',
      'lib/templates/_a.tpl': '{{ define "lib.name" }}{{ .Values.global.name }}{{ end }}',
    };
    expect(await variablesOf(files)).toEqual({ 'k8s:deployment/on@chart': ['A', 'B', 'G'] });
  });

  it('reads the files of the chart', async () => {
    const files = {
      ...chart({}, 'envFrom: [{configMapRef: {name: c}}]'),
      'chart/files/a.yaml': 'A: b\n',
      'chart/templates/c.yaml':
        'kind: ConfigMap\nmetadata: {name: c}\ndata: {{ .Files.Get "files/a.yaml" | nindent 2 }}',
    };
    expect(await sitesOf(files)).toEqual(['A chart/files/a.yaml:1']);
  });

  it('stays open only where a remote library may add variables', async () => {
    const remote = { 'chart/Chart.yaml': yaml({ name: 'api', dependencies: [{ name: 'lib' }] }) };
    const include = '{{- include "lib.x" . | nindent 12 }}';
    expect(await variablesOf({ ...chart({}, 'resources:', include), ...remote })).toEqual({ [ID]: [] });
    expect(await variablesOf({ ...chart({}, 'env:', include), ...remote })).toEqual({ [ID]: ['*'] });
  });

  it('does not take two unknown names for one object', async () => {
    const files = {
      ...chart({}, 'env: [{name: A, valueFrom: {secretKeyRef: {name: {{ now }}, key: b}}}]'),
      'chart/templates/s.yaml':
        'apiVersion: v1\nkind: Secret\nmetadata:\n  name: {{ uuidv4 }}\nstringData: {a: b}',
    };
    expect((await scanFiles(files)).findings).toEqual([]);
  });

  it('says which templates do not render', async () => {
    const { skipped } = await scanFiles({
      ...chart({}),
      'chart/templates/a.yaml': 'a: [{{ .Values.x }}',
      'chart/templates/b.yaml': '{{ if .Values.x }}',
    });
    expect(skipped).toEqual([
      { path: 'chart/templates/a.yaml', reason: expect.stringContaining('renders invalid YAML') },
      { path: 'chart/templates/b.yaml', reason: expect.stringContaining('a block has no `end`') },
    ]);
  });
});

describe('missing values', () => {
  const VALUES = { tls: { enabled: false }, db: { host: 'h' }, extras: {} };
  const adding = (text: string, more = {}) =>
    breaksOf({ ...chart(VALUES), ...more }, { [TEMPLATE]: workload(`# ${text}`) });

  it.each([
    '{{ .Values.cache.port }}',
    '{{ .Values.cache.port | default 1 }}',
    '{{ .Values.db.host.port }}',
    '{{ with .Values.db }}{{ .replica.port }}{{ end }}',
    '{{ if .Values.tls.enabled }}{{ .Values.cache.port }}{{ end }}',
    '{{ and .Values.tls.enabled .Values.cache.port }}',
    '{{ range .Values.extras }}{{ $.Values.cache.port }}{{ end }}',
  ])('blocks %s', async (text) => {
    expect(await adding(text)).toEqual([`error helm-value-missing port ${TEMPLATE}:11`]);
  });

  it.each([
    '{{ .Values.db.port }} {{ (.Values.cache).port }}',
    '{{ if .Values.cache }}{{ .Values.cache.port }}{{ end }}',
    '{{ if and .Values.cache .Values.cache.port }}{{ end }}',
    '{{ if hasKey .Values "cache" }}{{ .Values.cache.port }}{{ end }}',
    '{{ with .Values.extras }}{{ .a.b }}{{ $.Values.extras.a.b }}{{ end }}',
    '{{ if .Values.tls.enabled }}{{ .Values.tls.issuer.name }}{{ end }}',
    '{{ $_ := set .Values "cache" dict }}{{ .Values.cache.port }}',
    '{{ if .Values.db }}{{ .Values.db.host }}{{ else }}{{ .Values.primary.host }}{{ end }}',
  ])('accepts %s', async (text) => {
    expect(await adding(text)).toEqual([]);
  });

  it.each([
    ['a values file elsewhere', { 'gitops/prod/values.yaml': 'cache: {port: 1}\n' }],
    ['a remote dependency', { 'chart/Chart.yaml': yaml({ name: 'api', dependencies: [{ name: 'cache' }] }) }],
  ])('accepts a value that comes from %s', async (_, more) => {
    expect(await adding('{{ .Values.cache.port }}', more)).toEqual([]);
  });

  it.each([
    ['{{ required "Pass a token" .Values.auth.token }}', {}, ['token']],
    [
      '{{ if not .Values.auth }}{{ fail "Pass auth" }}{{ end }}{{ .Values.auth.token }}',
      {},
      ['auth', 'token'],
    ],
    ['{{ .Values.global.domain }}', {}, ['domain']],
    ['{{ .Values.cache.port }}', { 'chart/values.yaml': 'a: 1\n# cache:\n#   port: 1\n' }, ['port']],
  ])('only warns of %s, which users are meant to pass', async (text, more, names) => {
    expect(await adding(text, more)).toEqual(
      names.map((name) => `warning helm-value-missing ${name} ${TEMPLATE}:11`),
    );
  });

  it('blocks a renamed map, and warns of a renamed leaf', async () => {
    const files = chart(VALUES, ...HOST);
    expect(await breaksOf(files, { 'chart/values.yaml': ['db:', 'database:'] })).toEqual([
      `error helm-value-missing host ${TEMPLATE}:13`,
    ]);
    expect(await breaksOf(files, { 'chart/values.yaml': ['host:', 'hostname:'] })).toEqual([
      `warning helm-value-missing host ${TEMPLATE}:13`,
    ]);
  });

  it('blocks an include of a template that is not defined', async () => {
    expect(await adding('{{ include "labels" . }}')).toEqual([
      `error helm-template-missing labels ${TEMPLATE}:11`,
    ]);
  });
});

describe('with code', () => {
  const NEW_READ = { 'api/main.py': `${API['api/main.py']}token = os.environ["TOKEN"]\n` };
  const verdictOf = async (values: object, ...lines: string[]) =>
    (await checkChange({ ...API, ...chart({ db: { host: 'h' }, ...values }, ...HOST, ...lines) }, NEW_READ))
      .verdict;

  it('blocks a variable that the values lose', async () => {
    const files = { ...API, ...chart({ env: { HOST: 'h', PORT: 1 } }, ...RANGE) };
    expect(await breaksOf(files, { 'chart/values.yaml': ['  HOST: h\n', ''] })).toEqual([
      'error env-provider-removed HOST api/main.py:2 in Deployment api (chart)',
    ]);
  });

  it('blocks a new read that the chart does not supply, or switches off', async () => {
    expect(await verdictOf({})).toBe('block');
    expect(await verdictOf({ on: false }, '{{- if .Values.on }}', '- name: TOKEN', '{{- end }}')).toBe(
      'block',
    );
  });

  it.each([
    [{ extraEnv: [] }, ['{{- with .Values.extraEnv }}{{ toYaml . | nindent 10 }}{{ end }}']],
    [{ token: '' }, ['{{- if .Values.token }}', '- name: TOKEN', '{{- end }}']],
    [{}, ['- name: TOKEN', '  value: {{ required "Pass it" .Values.token }}']],
    [
      { existingSecret: '' },
      ['{{- with .Values.existingSecret }}', 'envFrom:', '- secretRef: {name: {{ . }}}', '{{- end }}'],
    ],
  ])('leaves %j to the user', async (values, lines) => {
    expect(await verdictOf(values, ...lines)).toBe('pass');
  });
});

it.each([
  [valuesParser, 'db: {password: hunter2}\nsecrets: {A: hunter2}\nenv: [{name: API_TOKEN, value: hunter2}]'],
  [
    anyTemplateParser,
    'kind: Secret\nstringData:\n  a: hunter2\n  b: {{ "hunter2" | b64enc }}\n  c: |\n    hunter2\n',
  ],
  [chartFileParser, 'DB_PASSWORD=hunter2\nurl: postgres://me:hunter2@db\n'],
])('keeps secrets out of facts (%#)', (parser, text) => {
  const facts = parser.parse({ path: 'a.yaml', text });
  expect(facts).toBeDefined();
  expect(JSON.stringify(facts)).not.toContain('hunter2');
});
