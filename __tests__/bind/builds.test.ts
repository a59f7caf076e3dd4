import { describe, expect, test } from '@jest/globals';
import { bind, bindBuilt, codeOf, command, entriesOf, site } from './support.js';

const DOCKERFILE = 'FROM python\nCOPY main.py .\n';
const service = (folder: string) => ({ [`${folder}/Dockerfile`]: DOCKERFILE, [`${folder}/main.py`]: '' });
const SERVICES = { ...service('backend'), ...service('other') };

describe('a build that a file declares', () => {
  test.each([
    [
      'ci/stage.yaml',
      'steps:\n- { name: gcr.io/cloud-builders/docker, dir: backend, args: [build, -t, acme/shop, .] }',
    ],
    [
      '.circleci/config.yml',
      'jobs:\n  a:\n    working_directory: ~/x\n    steps:\n    - run: docker build -t acme/shop:<< pipeline.id >> backend',
    ],
    [
      'Taskfile.yml',
      'vars: { NAME: shop }\ntasks:\n  a: { dir: backend, cmds: ["docker build -t acme/{{.NAME}} ."] }',
    ],
    [
      'azure-pipelines.yml',
      'variables: [{ name: app, value: shop }]\nsteps:\n- task: Docker@2\n  inputs:\n    repository: acme/$(app)\n    Dockerfile: $(Build.SourcesDirectory)/backend/Dockerfile',
    ],
    [
      '.drone.yml',
      'steps:\n- settings: { repo: acme/shop, context: backend, dockerfile: backend/Dockerfile }',
    ],
    ['ops/images.yml', 'services:\n  api: { image: acme/shop, build: ../backend }'],
    [
      '.github/workflows/ci.yml',
      'jobs:\n  a:\n    uses: acme/ci/.github/workflows/image.yml@v1\n    with: { image_name: acme/shop, context: backend, dockerfile: Dockerfile }',
    ],
  ])('in %s', async (path, text) => {
    expect(codeOf(await bind({ ...SERVICES, [path]: text }, { image: 'acme/shop' }))).toBe(
      'backend/main.py 1',
    );
  });

  test('a file that only quotes a command declares nothing', async () => {
    const files = { ...SERVICES, 'notes.yaml': 'tip: docker build -t acme/shop backend' };
    expect(codeOf(await bind(files, { image: 'acme/shop' }))).toBe('image acme/shop is not built here');
  });

  test('of two, the one whose context holds what the Dockerfile copies', async () => {
    const script = 'docker build -t acme/shop -f backend/Dockerfile .\ndocker build -t acme/shop backend';
    expect(codeOf(await bind({ ...SERVICES, 'build.sh': script }, { image: 'acme/shop' }))).toBe(
      'backend/main.py 1',
    );
  });
});

describe('an image that no file builds', () => {
  test("Dockerfiles for a base and for CI are no rivals to the project's own", async () => {
    const files = {
      Dockerfile: DOCKERFILE,
      'main.py': '',
      'docker/shop_base.dockerfile': 'FROM a',
      'docker/shop_ci.dockerfile': 'FROM a',
    };
    expect(codeOf(await bind(files, { image: '*' }))).toBe('main.py 0.8');
  });

  test('a filler word may end the name of its folder, or of its deployment', async () => {
    const files = { ...service('api_app'), ...service('jobs/batch_filter') };
    expect(codeOf(await bind(files, { image: 'acme/api' }))).toBe('api_app/main.py 0.8');
    expect(codeOf(await bind(files, { image: '*', names: ['shop-batch-filter-lambda'] }))).toBe(
      'jobs/batch_filter/main.py 0.8',
    );
    expect((await bind(files, { image: '*', names: ['shop-filter'] })).scope).toBeUndefined();
  });

  test('its context is found through the defaults of arguments, and through globs', async () => {
    const files = {
      'tasks/shop/Dockerfile': 'ARG home=tasks/shop\nFROM python\nARG home\nCOPY $home/* /app/',
      'tasks/shop/main.py': '',
    };
    expect(codeOf(await bind(files, { image: 'acme/shop' }))).toBe('tasks/shop/main.py 0.85');
  });

  test('a Dockerfile of the same name inside its folder is no rival', async () => {
    const files = { ...service('shop'), 'shop/.docker/shop/Dockerfile': DOCKERFILE };
    expect(codeOf(await bind(files, { image: 'acme/shop' }))).toBe('shop/main.py 0.85');
  });

  test('Dockerfiles under src/main/docker belong to their module', async () => {
    const dockerfile = 'FROM openjdk\nCOPY target/app /app\n';
    const files = {
      'fights/pom.xml': '<project/>',
      'fights/src/main/java/A.java': '',
      'fights/src/main/docker/Dockerfile.jvm': dockerfile,
      'fights/src/main/docker/Dockerfile.native': dockerfile,
    };
    expect(codeOf(await bind(files, { image: 'acme/fights' }))).toBe('fights 0.85');
  });
});

describe('a Go program', () => {
  const MODULE = { 'go.mod': 'module a', 'shop-web/cmd/server.go': '', 'shop-web/cmd/bot/main.go': '' };

  test('is the one at the top of its folder, unless the command names another', async () => {
    const image = 'acme/shop-web';
    expect(entriesOf(await bind(MODULE, { image }))).toEqual(['shop-web/cmd/server.go']);
    expect(entriesOf(await bind(MODULE, { image, entrypoint: command('shop-bot') }))).toEqual([
      'shop-web/cmd/bot/main.go',
    ]);
  });

  test('that Make compiles starts at the main.go that is copied', async () => {
    const files = { 'go.mod': 'module a', 'main.go': '', 'cmd/a/main.go': '', 'cmd/b/main.go': '' };
    const binding = await bindBuilt('FROM golang\nCOPY . .\nRUN make\nENTRYPOINT ["/registry"]', files);
    expect([codeOf(binding), entriesOf(binding)]).toEqual(['app 1', ['app/main.go']]);
  });

  test('is found through GOPATH', async () => {
    const dockerfile =
      'FROM golang\nARG name\nWORKDIR $GOPATH/src/cmd/$name\nCOPY . $GOPATH/src\nRUN go install .\nCMD ["b"]';
    const build = { context: 'app', args: { name: 'b' }, site };
    const files = { 'cmd/a/main.go': '', 'cmd/b/main.go': '' };
    expect(entriesOf(await bindBuilt(dockerfile, files, { build }))).toEqual(['app/cmd/b/main.go']);
  });

  test('is not what a binary of tests runs', async () => {
    const dockerfile = 'FROM golang\nCOPY . .\nRUN go test -c -o /bin/checks ./e2e\nCMD ["/bin/checks"]';
    expect((await bindBuilt(dockerfile, { 'main.go': '' })).scope).toBeUndefined();
  });
});
