import { describe, expect, it } from '@jest/globals';
import { satisfies } from '../../../src/formats/helm/link/versions.js';
import { breaksOf, checkChange } from '../../support/gate.js';
import { yaml } from '../kubernetes/support.js';

const TEMPLATE = 'chart/templates/map.yaml';
const VALUES = 'chart/values.yaml';
const AT = `${TEMPLATE}:5`;

/** `text` starts on line 5. */
const template = (text: string) => `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: app}\ndata:\n${text}\n`;
const chart = (values: string, text: string, more = {}) => ({
  'chart/Chart.yaml': 'name: app\n',
  [VALUES]: values,
  [TEMPLATE]: template(text),
  ...more,
});
const printing = (action: string) => `  a: {{ ${action} | quote }}`;
const adding = (text: string, more = {}) =>
  breaksOf(chart('port: 80\nzone: a\ndb: {}\n', '  a: b', more), { [TEMPLATE]: template(text) });

describe('a value that goes', () => {
  it.each([
    'required "Pass it" .Values.zone',
    '.Values.zone | upper',
    'len .Values.zone',
    'tpl .Values.zone .',
    'index .Values "zone" | trunc 3',
  ])('blocks %s', async (action) => {
    expect(await breaksOf(chart('zone: a\n', printing(action)), { [VALUES]: 'area: a\n' })).toEqual([
      `error helm-value-missing zone ${AT}`,
    ]);
  });

  it.each(['.Values.zone | default "a" | upper', 'eq .Values.zone "a"', 'hasKey (.Values.db) "a"'])(
    'accepts %s',
    async (action) => {
      expect(await breaksOf(chart('zone: a\ndb: {}\n', printing(action)), { [VALUES]: 'area: a\n' })).toEqual(
        [],
      );
    },
  );

  it('blocks a `fail` that is now reached, in the environment that reaches it', async () => {
    const files = chart('safe: yes\n', '  {{ if not .Values.safe }}{{ fail "No" }}{{ end }}', {
      'chart/values-dev.yaml': 'a: 1\n',
      'chart/values-prod.yaml': 'a: 2\n',
    });
    expect(await breaksOf(files, { 'chart/values-prod.yaml': 'safe: no\n' })).toEqual([
      `error helm-render-fails safe ${AT}`,
    ]);
    expect(await breaksOf(files, { 'chart/values-prod.yaml': 'safe: "no"\n' })).toEqual([]);
  });

  it('blocks a new demand that only one environment meets', async () => {
    const files = chart('a: 0\n', '  a: b', {
      'chart/values-dev.yaml': 'a: 1\n',
      'chart/values-prod.yaml': 'a: 2\n',
    });
    const edits = {
      [TEMPLATE]: template(printing('required "x" .Values.zone')),
      'chart/values-dev.yaml': 'zone: a\n',
    };
    expect(await breaksOf(files, edits)).toEqual([`error helm-value-missing zone ${AT}`]);
    expect(await breaksOf(files, { ...edits, 'chart/values-prod.yaml': 'zone: b\n' })).toEqual([]);
  });

  it('does not block a secret that leaves the values, or a value that a script passes', async () => {
    const files = chart(
      'password: a\nzone: a\n',
      printing('print (.Values.password | b64enc) (upper .Values.zone)'),
    );
    expect(await breaksOf(files, { [VALUES]: 'zone: a\n' })).toEqual([
      `warning helm-value-missing password ${AT}`,
    ]);
    expect(
      await breaksOf(files, { [VALUES]: 'password: a\n', 'up.sh': 'helm install --set zone=a' }),
    ).toEqual([]);
  });

  it('renders tests, and not what .helmignore lists', async () => {
    const files = chart('db: {host: a}\n', '  a: b', {
      'chart/templates/tests/db.yaml': '# {{ .Values.db.host }}',
    });
    expect(await breaksOf(files, { [VALUES]: 'a: 1\n' })).toEqual([
      'error helm-value-missing host chart/templates/tests/db.yaml:1',
    ]);
    expect(await breaksOf({ ...files, 'chart/.helmignore': 'tests/\n' }, { [VALUES]: 'a: 1\n' })).toEqual([]);
  });
});

describe('an edited template', () => {
  it.each([
    [printing('required "x" include "y" .'), 'required'],
    [printing('.Values.port | b64enc'), 'b64enc'],
    [printing('eq .Values.port "80"'), 'eq'],
    ['  {{ with .Values.zone }}{{ .Values.port }}{{ end }}', 'Values'],
    ['  {{ with dict "Values" .Values }}{{ .Release.Name }}{{ end }}', 'Name'],
    ['  {{ range .Values.zone }}{{ end }}', 'range'],
    ['  a: {{ .Values.zone }}: c', 'a'],
  ])('blocks %s', async (text, name) => {
    expect(await adding(text)).toEqual([`error helm-render-fails ${name} ${AT}`]);
  });

  it.each([
    printing('.Values.port | toString | b64enc'),
    printing('.Chart.Description | upper'),
    printing('include (print .Chart.Name "/templates/_a.tpl") .'),
    '  {{ if .Capabilities.APIVersions.Has "a/v1" }}{{ fail "No" }}{{ end }}',
  ])('accepts %s', async (text) => {
    expect(await adding(text, { 'chart/templates/_a.tpl': 'a' })).toEqual([]);
  });

  it('blocks a template that no longer parses', async () => {
    expect(await adding('  {{ if .Values.zone }}')).toEqual([`error file-unparsable ${TEMPLATE}`]);
  });

  it('calls it a gap where only what is unknown breaks the YAML', async () => {
    const files = chart('a: 1\n', '  a: b');
    const report = await checkChange(files, {
      [TEMPLATE]: template('  a: b\n  {{ lookup "" "" "" "" }}\n    c: d'),
    });
    expect(report).toMatchObject({ findings: [], coverage: { complete: false } });
  });

  it('warns of a flag that is spelt two ways', async () => {
    const edits = {
      [VALUES]: 'keepshut: true\n',
      [TEMPLATE]: template('  {{ if .Values.keepShut }}{{ end }}'),
    };
    expect(await breaksOf(chart('a: 1\n', '  a: b'), edits)).toEqual([
      `warning helm-value-missing keepShut ${AT}`,
    ]);
  });
});

describe('values.schema.json', () => {
  const schema = {
    required: ['size'],
    additionalProperties: false,
    properties: { size: { $ref: '#/$defs/size' }, mode: { enum: ['a', 'b'] } },
    $defs: { size: { type: 'integer', minimum: 1 } },
  };
  const files = chart('size: 1\n', '  a: b', { 'chart/values.schema.json': JSON.stringify(schema) });

  it.each([
    ['mode: a', 'size chart/values.schema.json:1'],
    ['size: big', `size ${VALUES}:1`],
    ['size: 0', `size ${VALUES}:1`],
    ['size: 1\nmode: c', `mode ${VALUES}:2`],
    ['size: 1\nmood: a', `mood ${VALUES}:2`],
  ])('blocks %j', async (values, place) => {
    expect(await breaksOf(files, { [VALUES]: values })).toEqual([`error helm-render-fails ${place}`]);
  });

  it('accepts values that fit', async () => {
    expect(await breaksOf(files, { [VALUES]: 'size: 1_000\nmode: b' })).toEqual([]);
  });
});

describe('dependencies', () => {
  const depending = (dependency: object) =>
    yaml({ name: 'app', dependencies: [{ name: 'store', ...dependency }] });
  const local = { version: '^1.2.0', repository: 'file://../store' };
  const files = chart('store: {size: 2}\n', '  a: b', {
    'chart/Chart.yaml': depending(local),
    'store/Chart.yaml': 'name: store\nversion: 1.2.0\n',
    'store/values.yaml': 'size: 1\nexports: {shared: {disk: {kind: ssd}}}\n',
    'store/templates/a.yaml': '# {{ .Values.size }}',
  });

  it('holds a local chart to the version that is asked for', async () => {
    expect(await breaksOf(files, { 'store/Chart.yaml': ['1.2.0', '2.0.0'] })).toEqual([
      'error helm-render-fails store chart/Chart.yaml:4',
    ]);
    expect(await breaksOf(files, { 'store/Chart.yaml': ['1.2.0', '1.3.0'] })).toEqual([]);
  });

  it('warns of an override whose value is renamed beneath it', async () => {
    const edits = { 'store/values.yaml': 'bulk: 1\n', 'store/templates/a.yaml': '# {{ .Values.bulk }}' };
    expect(await breaksOf(files, edits)).toEqual([`warning helm-value-missing size ${VALUES}:1`]);
    expect(await breaksOf(files, { ...edits, [VALUES]: 'store: {bulk: 2}\n' })).toEqual([]);
  });

  it('imports values', async () => {
    const edits = { [TEMPLATE]: template(printing('.Values.disk.kind')) };
    expect(await breaksOf(files, edits)).toEqual([`error helm-value-missing kind ${AT}`]);
    expect(
      await breaksOf(files, {
        ...edits,
        'chart/Chart.yaml': depending({ ...local, 'import-values': ['shared'] }),
      }),
    ).toEqual([]);
  });

  it('leaves out a chart whose tag is off', async () => {
    const edits = {
      'chart/Chart.yaml': depending({ ...local, tags: ['extra'] }),
      'store/templates/a.yaml': '{{ .Values.a.b }}',
    };
    expect(await breaksOf(files, { ...edits, [VALUES]: 'tags: {extra: false}\n' })).toEqual([]);
  });

  it('tells a helper of its own from one of a remote chart', async () => {
    const remote = { 'chart/Chart.yaml': depending({}) };
    expect(await adding(printing('include "app.name" .'), remote)).toEqual([
      `error helm-template-missing app.name ${AT}`,
    ]);
    expect(await adding(printing('include "store.name" .'), remote)).toEqual([]);
    expect(await adding(printing('include "common.names.name" .'), remote)).toEqual([]);
  });

  it("blocks a path that now skips a level of a remote chart's values", async () => {
    const remote = { 'chart/Chart.yaml': depending({}) };
    const reading = (path: string) => chart('store: {global: {login: {user: a}}}\n', printing(path), remote);
    const edits = { [TEMPLATE]: template(printing('.Values.store.login.user')) };
    expect(await breaksOf(reading('.Values.store.global.login.user'), edits)).toEqual([
      `error helm-value-missing user ${AT}`,
    ]);
    expect(await breaksOf(reading('1'), edits)).toEqual([]);
  });
});

it.each([
  ['1.2.3', '1.2.x', true],
  ['1.3.0', '~1.2.0', false],
  ['0.3.0', '^0.2.0', false],
  ['v1.31.0', '>= 1.19-0, <2', true],
  ['2.0.0', '1.0 - 1.9 || 2', true],
  ['1.0.0', '*', true],
  ['1.0.0', 'latest', undefined],
])('%s in %s is %s', (version, range, outcome) => {
  expect(satisfies(version, range)).toBe(outcome);
});
