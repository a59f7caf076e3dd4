import { describe, expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { API } from '../kubernetes/support.js';

/** `setting` is on line 4. */
const compose = (setting: string, rest = '') => `services:\n  app:\n    image: app\n    ${setting}\n${rest}`;
const AT = 'compose.yaml:4';

describe.each([
  ['volumes: [store:/data]', 'volumes:\n  store:', 'project-invalid'],
  ['volumes: [{type: volume, source: store, target: /data}]', 'volumes:\n  store:', 'project-invalid'],
  ['networks: [default, store]', 'networks:\n  store:', 'project-invalid'],
  ['networks: {store: {}}', 'networks:\n  store:', 'project-invalid'],
  ['secrets: [{source: store}]', 'secrets:\n  store: {environment: A}', 'project-invalid'],
  ['configs: [store]', 'configs:\n  store: {content: a}', 'project-invalid'],
  ['links: [store:db]', '  store: {image: db}', 'service-missing'],
  ['network_mode: service:store', '  store: {image: db}', 'service-missing'],
  ['volumes_from: [store:ro]', '  store: {image: db}', 'service-missing'],
])('%s', (setting, rest, rule) => {
  const files = { 'compose.yaml': compose(setting, rest) };

  it('blocks a rename of what it names', async () => {
    const edits = { 'compose.yaml': compose(setting, rest.replace('store', 'shelf')) };
    expect(await breaksOf(files, edits)).toEqual([`error compose-${rule} store ${AT}`]);
  });

  it('accepts a rename of both', async () => {
    expect(
      await breaksOf(files, { 'compose.yaml': files['compose.yaml'].replaceAll('store', 'shelf') }),
    ).toEqual([]);
  });
});

describe('overlays', () => {
  const files = {
    'compose.yaml': compose('volumes: [store:/data]', 'volumes:\n  store:'),
    'compose.override.yaml': 'services:\n  app:\n    restart: always\n',
  };

  it('may declare what their base uses', async () => {
    const edits = {
      'compose.yaml': compose('volumes: [store:/data]'),
      'compose.override.yaml': `${files['compose.override.yaml']}volumes:\n  store:\n`,
    };
    expect(await breaksOf(files, edits)).toEqual([]);
  });

  it('must follow a renamed service', async () => {
    expect(await breaksOf(files, { 'compose.yaml': ['  app:', '  web:'] })).toEqual([
      'error compose-project-invalid app compose.override.yaml:2',
    ]);
  });
});

it.each([
  ['env_file: other.yaml', '', 4],
  ['restart: always', 'include: [other.yaml]', 5],
  ['extends: {file: other.yaml, service: db}', '', 4],
])('blocks the loss of the file in %s %s', async (setting, rest, line) => {
  const files = { 'compose.yaml': compose(setting, rest), 'other.yaml': 'services:\n  db: {image: db}\n' };
  expect(await breaksOf(files, { 'other.yaml': null })).toEqual([
    `error compose-project-invalid other.yaml compose.yaml:${line}`,
  ]);
  expect(await breaksOf(files, { 'other.yaml': null, '.gitignore': 'other.yaml\n' })).toEqual([]);
});

describe('interpolation', () => {
  const files = { '.env': 'NAME=a\nB=1\n', 'compose.yaml': compose('user: $NAME') };

  it('blocks a .env that moves away, and not one that leaves git', async () => {
    expect(await breaksOf(files, { '.env': null, 'app/.env': files['.env'] })).toEqual([
      `error compose-variable-undefined NAME ${AT}`,
    ]);
    expect(await breaksOf(files, { '.env': null, '.env.example': files['.env'] })).toEqual([]);
  });

  it('reaches outside the services', async () => {
    const named = { ...files, 'compose.yaml': compose('user: a', 'volumes:\n  a: {name: "${NAME:?}"}') };
    expect(await breaksOf(named, { '.env': 'B=1\n' })).toEqual([
      'error compose-variable-undefined NAME compose.yaml:6',
    ]);
  });

  it("always has the project's name", async () => {
    const named = {
      '.env': 'COMPOSE_PROJECT_NAME=a\n',
      'compose.yaml': compose('user: $COMPOSE_PROJECT_NAME'),
    };
    expect(await breaksOf(named, { '.env': 'B=1\n' })).toEqual([]);
  });
});

describe('variables', () => {
  const built = (lines: string) => `services:\n  app:\n    build: api\n    ${lines}\n`;
  const files = {
    ...API,
    '.env': 'B=1\n',
    'app.env': 'HOST=a\n',
    'compose.yaml': built('env_file: app.env'),
  };

  it('lets an entry with no value hide an env file', async () => {
    const edits = { 'compose.yaml': built('env_file: app.env\n    environment: [HOST]') };
    expect(await breaksOf(files, edits)).toEqual([
      expect.stringContaining('error env-provider-removed HOST'),
    ]);
    expect(await breaksOf(files, { ...edits, '.env': 'HOST=b\n' })).toEqual([]);
  });

  it('takes them from an inline Dockerfile', async () => {
    const inline = 'services:\n  app:\n    build: {context: api, dockerfile_inline: "FROM a\\nENV HOST=a"}\n';
    expect(await breaksOf(files, { 'compose.yaml': inline })).toEqual([]);
  });
});
