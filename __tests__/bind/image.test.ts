import { describe, expect, test } from '@jest/globals';
import { valueOf } from '../../src/model/value.js';
import { bind, bindBuilt, codeOf, entriesOf, site, suppliesOf } from './support.js';

const DOCKERFILE = 'FROM python\nCOPY . .\n';
const service = (folder: string) => ({ [`${folder}/Dockerfile`]: DOCKERFILE, [`${folder}/main.py`]: '' });
const skaffold = (artifacts: string, rest = '') =>
  `apiVersion: skaffold/v4beta6\nkind: Config\nbuild:\n  artifacts:\n${artifacts}\n${rest}`;

describe('what a Dockerfile puts in the image', () => {
  const STAGES = `FROM node AS base
ENV SHARED=1
FROM base AS build
ENV BUILD_ONLY=1
FROM base AS debug
ENV INSPECT 1
FROM base
ARG NOT_KEPT=1
ENV FINAL="a b" \\
    SECOND=2
COPY --from=build /x /x
`;

  test('only the final stage and those that it derives from set variables', async () => {
    const binding = await bindBuilt(STAGES, {});
    expect(binding.supplies.map(({ name, site: { line } }) => `${name}:${line}`)).toEqual([
      'SHARED:2',
      'FINAL:9',
      'SECOND:10',
    ]);
  });

  test('a target picks the stage', async () => {
    const binding = await bindBuilt(STAGES, {}, { build: { context: 'app', target: 'debug', site } });
    expect(suppliesOf(binding)).toEqual(['SHARED', 'INSPECT']);
  });

  test.each([
    ['test', ['SERVING']],
    ['debug', ['LAST']],
  ])('with no target and a last stage called %s', async (last, expected) => {
    const dockerfile = `FROM node AS app\nENV SERVING=1\nFROM node AS ${last}\nENV LAST=1\n`;
    expect(suppliesOf(await bindBuilt(dockerfile, {}))).toEqual(expected);
  });

  test('a value comes through an argument, and a secret one is not kept', async () => {
    const binding = await bindBuilt('FROM node\nARG P=80\nENV PORT=$P DB_PASSWORD=hunter2\n', {});
    expect(binding.supplies.map(({ value }) => value)).toEqual([valueOf(80), valueOf('hunter2')]);
    expect(JSON.stringify(binding)).not.toContain('hunter2');
  });

  test('with the root as context, the COPY lines tell the source', async () => {
    const dockerfile =
      'FROM node AS b\nCOPY src/cart /b\nFROM node AS unused\nCOPY src/ads /b\nFROM node\nCOPY --from=b /b /app\nCMD ["node", "/app/index.js"]';
    const files = { 'cart.Dockerfile': dockerfile, 'src/cart/index.js': '', 'src/ads/index.js': '' };
    const binding = await bind(files, { build: { context: '', dockerfile: 'cart.Dockerfile', site } });
    expect([codeOf(binding), entriesOf(binding)]).toEqual(['src/cart 1', ['src/cart/index.js']]);
  });

  test('a build argument picks the folder, and an unknown one picks none', async () => {
    const files = {
      Dockerfile: 'FROM python\nARG NAME\nCOPY services/$NAME .',
      'services/a/main.py': '',
      'services/b/main.py': '',
    };
    expect(codeOf(await bind(files, { build: { context: '', args: { NAME: 'a' }, site } }))).toBe(
      'services/a 1',
    );
    expect((await bind(files, { build: { context: '', site } })).scope).toBeUndefined();
  });

  test('a jar that is built beforehand stands for its module', async () => {
    const binding = await bindBuilt('FROM openjdk\nCOPY target/*.jar a.jar', {
      'pom.xml': '<project/>',
      'src/A.java': '',
    });
    expect(codeOf(binding)).toBe('app 1');
  });

  test('a base image that is built here sets variables too, and a circle of bases ends', async () => {
    const files = {
      'skaffold.yaml': skaffold('  - { image: base, context: base }\n  - { image: app, context: app }'),
      'base/Dockerfile': 'FROM app\nENV REGION=eu',
      'app/Dockerfile': 'FROM base\nENV PORT=1',
    };
    expect(suppliesOf(await bind(files, { image: 'app' }))).toEqual(['REGION', 'PORT']);
  });

  test('a missing Dockerfile leaves the environment open', async () => {
    const binding = await bind({ 'app/main.py': '' }, { build: { context: 'app', site } });
    expect(binding.openings.map(({ reason }) => reason)).toEqual(['what app/Dockerfile sets cannot be read']);
  });

  test('ignored folders and projects in another language are out of scope', async () => {
    const files = {
      Gemfile: '',
      'app.rb': '',
      'web/package.json': '{}',
      'web/a.js': '',
      'ops/a.rb': '',
      '.dockerignore': '/ops/\n',
    };
    expect(codeOf(await bindBuilt('FROM ruby\nCOPY . .', files))).toBe('app/app.rb 1');
  });

  test('a copy of a whole monorepo is narrowed to the package that holds the Dockerfile', async () => {
    const member = (name: string) => ({
      [`${name}/Dockerfile`]: DOCKERFILE,
      [`${name}/package.json`]: '{}',
      [`${name}/a.js`]: '',
    });
    const files = { Dockerfile: DOCKERFILE, ...member('web'), ...member('api') };
    expect(codeOf(await bind(files, { build: { context: '', dockerfile: 'web/Dockerfile', site } }))).toBe(
      'web 1',
    );
    expect(codeOf(await bind(files, { build: { context: '', site } }))).toBe('. 0.6');
  });
});

describe('a build that a file declares', () => {
  const workflow = (job: string) => ({ '.github/workflows/ci.yml': `jobs:\n  build:\n${job}` });

  test.each([
    ['skaffold', { 'ops/skaffold.yaml': skaffold('  - { image: acme/shop, context: ../backend }') }],
    [
      'a skaffold profile',
      {
        'skaffold.yaml': skaffold(
          '',
          'profiles:\n- build: { artifacts: [{ image: acme/shop, context: backend }] }',
        ),
      },
    ],
    ['Jib in skaffold', { 'skaffold.yaml': skaffold('  - { image: acme/shop, jib: { project: backend } }') }],
    ['ko', { 'skaffold.yaml': skaffold('  - { image: acme/shop, ko: { main: ./backend } }') }],
    ['Compose', { 'compose.yaml': 'services:\n  x: { image: "acme/shop:${TAG}", build: backend }' }],
    [
      'bake',
      {
        'docker-bake.hcl':
          'variable "R" { default = "acme" }\ntarget "c" { context = "backend" }\ntarget "x" {\n inherits = ["c"]\n tags = ["${R}/shop"]\n}',
      },
    ],
    [
      'Jib in Maven',
      {
        'backend/pom.xml':
          '<project><artifactId>shop</artifactId><build><plugins><plugin><artifactId>jib-maven-plugin</artifactId><configuration><to><image>acme/${project.artifactId}</image></to></configuration></plugin></plugins></build></project>',
      },
    ],
    [
      'Jib in Gradle',
      {
        'backend/build.gradle': 'jib {\n  from { image = "java" }\n  to { image = "acme/shop:$version" }\n}',
      },
    ],
    [
      'a Makefile',
      {
        Makefile:
          'IMG ?= acme/shop:$(shell git describe)\nimage:\n\t@docker build --pull \\\n\t  -t $(IMG) backend\n',
      },
    ],
    [
      'a script',
      { 'ops/build.sh': 'cd "$(dirname "$0")/../backend"\ndocker build -t tmp .\ndocker tag tmp acme/shop' },
    ],
    [
      'Cloud Build',
      {
        'cloudbuild.yaml':
          'steps:\n- { name: gcr.io/cloud-builders/docker, dir: backend, args: [build, -t, "acme/shop:$SHORT_SHA", .] }',
      },
    ],
    [
      'CodeBuild',
      { 'buildspec.yml': 'phases:\n  build:\n    commands:\n    - docker build -t acme/shop backend' },
    ],
    [
      'GitLab CI',
      {
        '.gitlab-ci.yml':
          '.b:\n  script:\n  - /kaniko/executor --context $CI_PROJECT_DIR/$DIR --destination acme/shop\nshop:\n  extends: .b\n  variables: { DIR: backend }',
      },
    ],
    [
      'a run step',
      workflow(
        '    env: { NAME: shop }\n    steps:\n    - run: docker buildx build --push -t acme/$NAME:${{ github.sha }} .\n      working-directory: backend',
      ),
    ],
    [
      'a matrix',
      workflow(`    strategy: { matrix: { include: [{ name: shop, dir: backend }, { name: ads, dir: shop }] } }
    steps:
    - { id: meta, uses: docker/metadata-action@v5, with: { images: "acme/\${{ matrix.name }}" } }
    - { uses: docker/build-push-action@v6, with: { context: "\${{ matrix.dir }}", tags: "\${{ steps.meta.outputs.tags }}" } }`),
    ],
  ])('in %s wins over a folder of the same name', async (_, files) => {
    const binding = await bind(
      { ...service('backend'), ...service('shop'), ...files },
      { image: 'acme/shop' },
    );
    expect(codeOf(binding)).toBe('backend 1');
    expect(binding.evidence.map(({ path }) => path)).toEqual(Object.keys(files));
  });

  test('the nearest of two projects that use one name is taken', async () => {
    const project = (name: string) => ({
      ...service(`${name}/web`),
      [`${name}/skaffold.yaml`]: skaffold('  - { image: ui, context: web }'),
    });
    const files = { ...project('one'), ...project('two') };
    expect(codeOf(await bind(files, { image: 'ui', folder: 'two/k8s' }))).toBe('two/web 1');
    expect(codeOf(await bind(files, { image: 'ui' }))).toBe('one/web 0.6');
  });

  test('services that share a repository are told apart by tag', async () => {
    const compose =
      'services:\n  a: { image: "acme/all:${V}-cart", build: a }\n  b: { image: "acme/all:${V}-ads", build: b }';
    const files = { ...service('a'), ...service('b'), 'compose.yaml': compose };
    expect(codeOf(await bind(files, { image: 'acme/all:1.2.0-ads' }))).toBe('b 1');
  });
});

describe('an image that only its name ties to a folder', () => {
  test.each([
    ['ghcr.io/acme/pay-api:main', service('src/pay_api'), 'src/pay_api 0.85'],
    ['cart', service('cart/src'), 'cart/src 0.85'],
    ['cart', { 'cart/Dockerfile.slim': DOCKERFILE, 'cart/a.py': '' }, 'cart 0.85'],
    ['acme/worker', { 'docker/worker.Dockerfile': 'FROM x\nCOPY jobs .', 'jobs/a.py': '' }, 'jobs 0.85'],
    ['acme/cart', { 'cart/go.mod': '', 'cart/main.go': '' }, 'cart 0.8'],
    ['acme/shop-cart', service('shop/cart'), 'shop/cart 0.8'],
    ['other/big-cart', service('cart'), 'cart 0.7'],
    ['acme/cart', { ...service('a/cart'), ...service('b/cart') }, 'a/cart 0.6'],
    ['acme/shop', { Dockerfile: DOCKERFILE, 'main.py': '', 'README.md': '# Shop\n' }, '. 0.85'],
    [
      'acme/mailer',
      { Dockerfile: DOCKERFILE, 'main.py': '', 'README.md': '# Shop\n' },
      'image acme/mailer is not built here',
    ],
    ['redis:7', service('redis'), 'image redis is not built here'],
    ['bitnami/kafka', service('kafka'), 'image bitnami/kafka is not built here'],
    ['mirror.example/redis', { 'redis/main.go': '' }, 'image mirror.example/redis is not built here'],
    ['acme/app', service('unrelated/app'), 'image acme/app is not built here'],
  ])('%s', async (image, files, expected) => {
    expect(codeOf(await bind(files, { image }))).toBe(expected);
  });
});

describe('a computed image', () => {
  const two = { ...service('api'), ...service('reports') };
  const UNBOUND = 'its image is computed, and no Dockerfile is named like it';

  test.each([
    ['follows the folder of its set', two, { folder: 'infra/api/service' }, 'api 0.8'],
    ['follows its own name', two, { names: ['reports'] }, 'reports 0.8'],
    ['takes the only Dockerfile', service('api'), {}, 'api 0.8'],
    ['does not pick one of two', two, {}, UNBOUND],
    ['does not prefer a tool beside it', { ...service('api'), ...service('deploy/tool') }, {}, UNBOUND],
    [
      'is not taken for the app where it is a sidecar',
      two,
      { folder: 'infra/api', names: ['log-router'] },
      UNBOUND,
    ],
  ])('%s', async (_, files, runs, expected) => {
    expect(codeOf(await bind(files, { image: '*:*', ...runs }))).toBe(expected);
  });
});

describe('a released image', () => {
  test.each([
    ['api:v1.4.2', true],
    ['api:sha-3f9c2ab', true],
    ['api@sha256:abc', true],
    ['api', false],
    ['api:latest', false],
    ['api:IMAGE_TAG', false],
    ['api:1.0-SNAPSHOT', false],
    ['api:*', false],
  ])('%s: %s', async (image, released) => {
    expect(await bind(service('api'), { image })).toMatchObject({ released, scope: { paths: ['api'] } });
  });

  test.each([
    [
      'skaffold deploys the manifest',
      {
        'skaffold.yaml': skaffold(
          '  - { image: api, context: api }',
          'manifests: { rawYaml: [deploy/*.yaml] }',
        ),
      },
      false,
    ],
    [
      'skaffold deploys others',
      {
        'skaffold.yaml': skaffold('  - { image: api, context: api }', 'manifests: { rawYaml: [dev/*.yaml] }'),
      },
      true,
    ],
    ['that very tag is built', { Makefile: 'all:\n\tdocker build -t api:1.0 api' }, false],
    ['a pipeline sets the tag', { 'deploy.sh': 'helm upgrade shop ./deploy --set image.tag=$SHA' }, false],
    [
      'a pipeline edits the kustomization',
      { 'deploy.sh': 'cd deploy && kustomize edit set image api=api:$SHA' },
      false,
    ],
  ])('where %s', async (_, files, released) => {
    expect((await bind({ ...service('api'), ...files }, { image: 'api:1.0' })).released).toBe(released);
  });
});

test("a workflow's input stands for its default", async () => {
  const workflow = `
on: { workflow_call: { inputs: { image: { default: r.io/shop } } } }
jobs:
  build:
    steps:
      - { uses: docker/build-push-action@v6, with: { context: api, tags: "\${{ inputs.image }}" } }`;
  const files = {
    '.github/workflows/build.yml': workflow,
    'api/Dockerfile': 'FROM python\nCOPY . .',
    'api/app.py': '',
  };
  expect(codeOf(await bind(files, { image: 'r.io/shop' }))).toBe('api 1');
});
