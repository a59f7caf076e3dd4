import { describe, expect, test } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { API } from '../kubernetes/support.js';

const TEMPLATE = 'chart/templates/api.yaml';
const VALUES = 'chart/values.yaml';
const template = (env: string, image = 'api') => `apiVersion: apps/v1
kind: Deployment
metadata: { name: api }
spec:
  template:
    spec:
      containers:
      - name: api
        image: ${image}
        env:
${env.replace(/^/gm, '        ')}
`;
const entry = (name: string, value = 'x') => `- name: ${name}\n  value: ${value}`;
const chart = (env: string, values: string, image?: string) => ({
  ...API,
  'chart/Chart.yaml': 'name: shop\n',
  [VALUES]: values,
  [TEMPLATE]: template(env, image),
});

describe('a branch that the values switch off', () => {
  const option = (name: string) =>
    `${entry('HOST')}\n{{- if .Values.mail }}\n${entry('MAIL_ON', '"{{ .Values.mail }}"')}\n${entry(name)}\n{{- end }}`;
  const code = `${API['api/main.py']}if os.getenv("MAIL_ON") == "true":\n    url = os.environ["MAIL_URL"]\n`;
  const files = { ...chart(option('MAIL_URL'), 'mail: false\n'), 'api/main.py': code };

  test('must not lose what the code needs once it is on', async () => {
    expect(await breaksOf(files, { [TEMPLATE]: template(option('MAIL_URI')) })).toEqual([
      'error env-provider-removed MAIL_URL api/main.py:4 in Deployment api (chart+options)',
    ]);
  });

  test('a variable that moves into the other branch of a new option is not lost', async () => {
    const moved = `{{- if .Values.socket }}\n${entry('SOCKET_PATH')}\n{{- else }}\n${option('MAIL_URL')}\n{{- end }}`;
    expect(await breaksOf(files, { [TEMPLATE]: template(moved) })).toEqual([]);
  });

  test('is no sign that the usual installation needs a new variable', async () => {
    const edits = {
      [TEMPLATE]: template(option('MAIL_URL')),
      'api/main.py': `${API['api/main.py']}url = os.getenv("MAIL_URL")\n`,
    };
    const found = await breaksOf(chart(entry('HOST'), 'mail: false\n'), edits);
    expect(found).toEqual(['warning env-read-unsupplied MAIL_URL api/main.py:3 in Deployment api (chart)']);
  });
});

describe('a value that is printed and is not there', () => {
  const printed = (name: string) => `${entry(name, '"{{ .Values.db.host }}"')}\n${entry('PORT')}`;
  const needed = chart(printed('HOST'), 'db: { host: a }\n');
  const at = (level: string, name: string, line = 12) => [
    `${level} helm-value-missing ${name} ${TEMPLATE}:${line}`,
  ];

  test('blocks where it empties a variable that the code needs', async () => {
    expect(await breaksOf(needed, { [VALUES]: 'db: { hostname: a }\n' })).toEqual(at('error', 'host'));
    const renamed = template(printed('HOST').replace('db.host', 'db.hostname'));
    expect(await breaksOf(needed, { [TEMPLATE]: renamed })).toEqual(at('error', 'hostname'));
  });

  test('blocks where it leaves a field that Kubernetes refuses', async () => {
    const files = chart(entry('HOST'), 'image: { tag: latest }\n', '"api:{{ .Values.image.tag }}"');
    expect(await breaksOf(files, { [VALUES]: 'image: { version: latest }\n' })).toEqual(
      at('error', 'tag', 9),
    );
  });

  test('only warns where nothing needs it, or a pipeline now passes it', async () => {
    const edits = { [VALUES]: 'db: { port: 1 }\n' };
    const unneeded = chart(`${printed('NOTE')}\n${entry('HOST')}`, 'db: { host: a }\n');
    expect(await breaksOf(unneeded, edits)).toEqual(at('warning', 'host'));
    const script = { 'deploy.sh': 'helm upgrade shop chart --set db.host=$HOST' };
    expect(await breaksOf(needed, { ...edits, ...script })).toEqual(at('warning', 'host'));
  });

  test('is no slip where the values leave it null on purpose', async () => {
    const files = chart(entry('HOST'), 'db: { host: null }\n');
    expect(await breaksOf(files, { [TEMPLATE]: template(printed('HOST')) })).toEqual([]);
  });

  test('is no loss where it was empty', async () => {
    const files = { ...needed, [VALUES]: 'db: { host: "", port: 1 }\n' };
    expect(await breaksOf(files, { [VALUES]: 'db: { port: 1 }\n' })).toEqual([]);
  });
});

describe("a chart's one values file in the folder of an environment", () => {
  const loop =
    '{{- range $name, $value := .Values.env }}\n- name: {{ $name }}\n  value: {{ $value }}\n{{- end }}';
  const files = {
    ...chart(loop, 'env: {}\n'),
    'env.d/staging/values.shop.yaml.gotmpl': 'env: { HOST: a }\n',
  };
  const read = { 'api/main.py': `${API['api/main.py']}os.environ["TOKEN"]\n` };

  const unverified = 'note env-read-unverified TOKEN api/main.py:3 in Deployment api (chart)';

  test('is warned of a new read, while the bare defaults stay open', async () => {
    expect(await breaksOf(files, read)).toEqual([
      'warning env-read-unsupplied TOKEN api/main.py:3 in Deployment api (env.d/staging/values.shop.yaml.gotmpl)',
      unverified,
    ]);
  });

  test('unless the secrets beside it have the name', async () => {
    const secrets = { 'env.d/staging/secrets.enc.yaml': 'env:\n  TOKEN: ENC[x]\n' };
    expect(await breaksOf(files, { ...read, ...secrets })).toEqual([
      `${unverified}, Deployment api (env.d/staging/values.shop.yaml.gotmpl)`,
    ]);
  });
});

test("a branch for another version of the chart is nobody's option", async () => {
  const reference = '- name: OLD\n  valueFrom: { configMapKeyRef: { name: map, key: old } }';
  const guardedBy = (condition: string) => ({
    ...chart(`${entry('HOST')}\n{{- if ${condition} }}\n${reference}\n{{- end }}`, 'mail: false\n'),
    'chart/templates/map.yaml':
      'apiVersion: v1\nkind: ConfigMap\nmetadata: { name: map }\ndata: { old: a }\n',
  });
  const breaks = (condition: string) =>
    breaksOf(guardedBy(condition), { 'chart/templates/map.yaml': ['old', 'new'] });
  expect(await breaks('eq .Chart.Version "0.29.0"')).toEqual([]);
  expect(await breaks('.Values.mail')).toHaveLength(1);
});
