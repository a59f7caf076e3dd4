import { describe, expect, test } from '@jest/globals';
import { deploymentsOf, lambda, namesOf } from '../../support/terraform.js';

const summaryOf = async (main: string, files = {}) =>
  (await deploymentsOf({ 'infra/main.tf': main, ...files })).map(
    (deployment) => `${deployment.platform}: ${namesOf(deployment)}`,
  );
const runsOf = async (main: string) => (await deploymentsOf({ 'infra/main.tf': main }))[0]!.runs;
const task = (definitions: string) =>
  `resource "aws_ecs_task_definition" "t" {\n  container_definitions = ${definitions}\n}\n`;

describe('ECS', () => {
  test('each container has its variables and secrets, and an environment file leaves it open', async () => {
    const containers = `jsonencode([
      { name = "a", environment = [{ name = "A", value = "1" }], secrets = [{ name = "S", valueFrom = "arn" }] },
      { name = "b", environmentFiles = [{ type = "s3", value = "arn" }] },
    ])`;
    expect(await summaryOf(task(containers))).toEqual(['ecs: A S', 'ecs: *']);
  });

  const TEMPLATE = `[{
  "name": "api", "image": "\${image}:v1", "cpu": \${cpu},
  "secrets": \${secrets},
  "environment": [
    %{ for name, value in env ~}
    { "name": "\${name}", "value": "\${value}" },
    %{ endfor ~}
    %{ if cpu > 1 }{ "name": "MAYBE", "value": "1" },%{ endif }
    { "name": "LAST", "value": "\${cpu}" }
  ]
}]`;
  const VARIABLES =
    '{ image = var.x, cpu = var.x, secrets = jsonencode([{ name = "S", valueFrom = 1 }]),\nenv = { A = 1 } }';

  test.each([
    ['templatefile', task(`templatefile("\${path.module}/task.json", ${VARIABLES})`)],
    [
      'template_file',
      `data "template_file" "t" {\nvars = ${VARIABLES}\ntemplate = "\${file("task.json")}"\n}\n${task('data.template_file.t.rendered')}`,
    ],
  ])('%s points each name at where it was written', async (_, main) => {
    const [deployment] = await deploymentsOf({ 'main.tf': `${main}variable "x" {}`, 'task.json': TEMPLATE });
    expect(deployment!.supplies.map(({ name, site }) => `${name} ${site.path}:${site.line}`)).toEqual([
      'A main.tf:3',
      'MAYBE task.json:8',
      'LAST task.json:9',
      'S main.tf:2',
    ]);
    expect(deployment).toMatchObject({ openings: [], runs: { image: '*:v1' } });
  });

  test('a heredoc, and a plain file', async () => {
    const json = '[{\n\t"name": "a",\n\t"environment": [{"name": "A", "value": ""}]\n}]';
    expect(await summaryOf(task(`<<J\n${json}\nJ`))).toEqual(['ecs: A']);
    expect(await summaryOf(task('file("task.json")'), { 'infra/task.json': json })).toEqual(['ecs: A']);
  });

  test('a container that a registry module encodes', async () => {
    const main = `module "c" {
        source          = "cloudposse/ecs-container-definition/aws"
        container_name  = "api"
        map_environment = { A = 1 }
      }
      ${task('"[${module.c.json_map_encoded}]"')}`;
    expect(await summaryOf(main)).toEqual(['ecs: A']);
  });
});

const block = (header: string, ...lines: string[]) => `${header} {\n${lines.join('\n')}\n}\n`;
const ENV = block('env', 'name = "A"', 'value = "1"');
const DYNAMIC_ENV = block(
  'dynamic "env"',
  'for_each = { B = 1 }',
  block('content', 'name = env.key', 'value = env.value'),
);
const SECRET_ENV = block('env', 'name = "S"', block('value_source', block('secret_key_ref', 'secret = "s"')));
const nested = (path: string, ...lines: string[]) =>
  path.split('.').reduceRight((inner, name) => block(name, inner), lines.join('\n'));
const resource = (type: string, ...lines: string[]) => block(`resource "${type}" "r"`, ...lines);
const remote = (source: string, ...lines: string[]) => block('module "m"', `source = "${source}"`, ...lines);

test.each([
  [
    'cloud-run: A B',
    resource('google_cloud_run_service', nested('template.spec.containers', ENV, DYNAMIC_ENV)),
  ],
  ['cloud-run: A S', resource('google_cloud_run_v2_service', nested('template.containers', ENV, SECRET_ENV))],
  ['cloud-run: A', resource('google_cloud_run_v2_job', nested('template.template.containers', ENV))],
  [
    'cloud-functions: A S',
    resource(
      'google_cloudfunctions2_function',
      nested(
        'service_config',
        'environment_variables = { A = 1 }',
        block('secret_environment_variables', 'key = "S"', 'secret = "s"'),
      ),
    ),
  ],
  [
    'azure-app: A ConnectionStrings__Db SQLAZURECONNSTR_Db',
    resource(
      'azurerm_linux_web_app',
      'app_settings = { A = 1 }',
      block('connection_string', 'name = "Db"', 'type = "SQLAzure"', 'value = "x"'),
    ),
  ],
  [
    'azure-app: A S',
    resource(
      'azurerm_container_app',
      nested('template.container', ENV, block('env', 'name = "S"', 'secret_name = "s"')),
    ),
  ],
  [
    'kubernetes: A',
    resource(
      'kubernetes_manifest',
      'manifest = { spec = { containers = [{ env = [{ name = "A", value = 1 }] }] } }',
    ),
  ],
  [
    'kubernetes: A B *',
    resource(
      'helm_release',
      'values = [yamlencode({ env = { A = 1 } })]',
      block('set', 'name = "env.B"', 'value = 1'),
    ),
  ],
  [
    'lambda: A',
    remote('terraform-aws-modules/lambda/aws', 'handler = "a.b"', 'environment_variables = { A = 1 }'),
  ],
  [
    'ecs: A',
    remote(
      'terraform-aws-modules/ecs/aws//modules/service',
      'container_definitions = { a = { environment = [{ name = "A", value = 1 }] } }',
    ),
  ],
  [
    'lambda: A *',
    remote(
      'git::https://example.com/lambda.git',
      'handler = "a.b"',
      'environment = "prod"',
      'env_vars = { A = 1 }',
    ),
  ],
  ['lambda: A *', lambda('{ A = 1 }', 'lifecycle { ignore_changes = [environment] }')],
  [
    'lambda: A',
    resource('aws_lambda_function', 'handler = "a.b"', nested('environment.variables', '"A" = "1"')),
  ],
])('%s from %s', async (summary, main) => {
  expect(await summaryOf(main)).toEqual([summary]);
});

test('a Kubernetes container gets the keys of the config maps that the root makes', async () => {
  const key = (name: string) =>
    block(
      'env',
      `name = "${name}"`,
      nested('value_from.config_map_key_ref', 'name = "app"', `key = "${name}"`),
    );
  const container = [
    block(
      'env_from',
      'prefix = "P_"',
      block('config_map_ref', 'name = kubernetes_config_map.r.metadata[0].name'),
    ),
    block('env_from', 'prefix = "S_"', block('secret_ref', 'name = "elsewhere"')),
    key('A'),
    key('GONE'),
  ];
  const main =
    resource('kubernetes_config_map', block('metadata', 'name = "app"'), 'data = { A = 1 }') +
    resource('kubernetes_deployment_v1', nested('spec.template.spec.container', ...container));
  expect(await summaryOf(main)).toEqual(['kubernetes: A P_A S_*']);
});

describe('what a deployment runs', () => {
  const archive = (source = 'source_dir = "${path.module}/../api"') =>
    block('data "archive_file" "zip"', source, 'output_path = "out.zip"');

  test.each([
    ['api', archive() + lambda('{}', 'filename = data.archive_file.zip.output_path')],
    ['api', archive() + lambda('{}', 'filename = "out.zip"')],
    [
      'api',
      archive() +
        resource('aws_s3_object', 'key = "k"', 'source = data.archive_file.zip.output_path') +
        lambda('{}', 's3_key = aws_s3_object.r.key'),
    ],
    [
      'infra/app.py',
      archive(block('source', 'content = file("app.py")')) + lambda('{}', 'filename = "out.zip"'),
    ],
    [
      'dist/api.zip',
      `variable "zip" {}\n${lambda('{}', 'filename = var.zip == null ? "../dist/api.zip" : var.zip')}`,
    ],
  ])('finds %s', async (path, main) => {
    expect(await runsOf(main)).toMatchObject({
      folder: 'infra',
      bundle: { paths: [path], handler: 'app.handle' },
    });
  });

  test.each([
    ['eu.gcr.io/shop/api:initial', 'eu.gcr.io/shop/api:*'],
    ['us-docker.pkg.dev/cloudrun/container/hello', undefined],
  ])('a pipeline replaces %s', async (written, running) => {
    const lifecycle = block('lifecycle', 'ignore_changes = [template[0].containers[0].image]');
    const main = resource(
      'google_cloud_run_v2_service',
      nested('template.containers', `image = "${written}"`),
      lifecycle,
    );
    expect((await runsOf(main)).image).toBe(running);
  });

  test('an image is named after its repository, and may be built here', async () => {
    const main =
      resource('aws_ecr_repository', 'name = "api"') +
      resource(
        'docker_image',
        'name = "${aws_ecr_repository.r.repository_url}:latest"',
        block('build', 'context = "../api"'),
      ) +
      task('jsonencode([{ name = "web", image = docker_image.r.name }])');
    expect(await runsOf(main)).toMatchObject({
      image: '*/api:latest',
      build: { context: 'api' },
      names: ['web', 't'],
    });
  });
});

describe('images that Terraform builds', () => {
  test('are known under a digest, and keep their arguments', async () => {
    const build = 'build {\ncontext = "${path.cwd}/.."\nbuild_args = { APP = trim("/api/", "/") }\n}';
    const main = `resource "docker_image" "i" {\nname = "r.io/api"\n${build}\n}\n${task('jsonencode([{ image = "${docker_image.i.name}@${var.x}" }])')}`;
    expect((await runsOf(main)).build).toMatchObject({ context: '', args: { APP: 'api' } });
  });

  test('include those of the docker-build module', async () => {
    const source = 'source = "terraform-aws-modules/lambda/aws//modules/docker-build"';
    const main = `module "i" {\n${source}\necr_repo = "api"\nsource_path = "../api"\n}\nresource "aws_lambda_function" "f" { image_uri = module.i.image_uri }`;
    expect((await runsOf(main)).build).toMatchObject({ context: 'api', dockerfile: 'api/Dockerfile' });
  });
});

test.each([
  [
    'a container definition alone',
    'source = "cloudposse/ecs-container-definition/aws"\ncontainer_image = "a"',
    [],
  ],
  [
    'a service that is given definitions',
    'source = "acme/ecs-service/aws"\ncontainer_definitions = jsonencode([{ image = "a", environment = [{ name = "A", value = 1 }] }])',
    ['ecs: A *'],
  ],
  [
    'a fetched container app',
    'source = "./fetched/container-app"\ndocker_image = "a"\nsecret_variables = { A = 1 }',
    ['azure-app: A *'],
  ],
])('a module that cannot be seen into: %s', async (_, inputs, expected) => {
  expect(await summaryOf(`module "m" {\n${inputs}\n}`)).toEqual(expected);
});

test('a Batch job is open, and a function app gets its Application Insights settings', async () => {
  const job = 'container_properties = jsonencode({ image = "a", environment = [{ name = "A", value = 1 }] })';
  const app = 'site_config { application_insights_key = "k" }';
  const main = `resource "aws_batch_job_definition" "j" {\n${job}\n}\nresource "azurerm_linux_function_app" "f" {\n${app}\n}`;
  expect(await summaryOf(main)).toEqual(['ecs: A *', 'azure-app: APPINSIGHTS_INSTRUMENTATIONKEY']);
});
