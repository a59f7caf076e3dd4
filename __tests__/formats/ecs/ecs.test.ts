import { describe, expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';

const CODE = {
  'orders/Dockerfile': 'FROM python:3.12\nCOPY . .\nCMD ["python", "app.py"]\n',
  'orders/app.py': 'import os\nhost = os.environ["DB_HOST"]\n',
  '.stitchgate/config.yaml': 'deployments: [{ match: "ecs:shop/orders*", code: [orders] }]\n',
};
const NEW_READ = { 'orders/app.py': `${CODE['orders/app.py']}queue = os.environ["QUEUE"]\n` };
const ENVIRONMENT = '"environment": [{ "name": "DB_HOST", "value": "db" }]';

const task = (settings: string) =>
  `{\n\t"family": "shop",\n\t"containerDefinitions": [{ "name": "orders", "image": "<IMAGE1_NAME>", ${settings} }]\n}\n`;
const workflow = (file: string) => `
  jobs:
    deploy:
      steps:
        - uses: aws-actions/amazon-ecs-render-task-definition@v1
          with: { task-definition: ${file}, container-name: orders, environment-variables: QUEUE=q }
`;

describe('an ECS task definition', () => {
  it.each([
    ['task.json', task(ENVIRONMENT)],
    ['task.json', task('"secrets": [{ "name": "DB_HOST", "valueFrom": "arn" }]')],
    ['task.json', `{ "taskDefinition": ${task(ENVIRONMENT)} }`],
    ['task.json.tpl', task(`"cpu": \${cpu}, "memory": {{ memory }}, ${ENVIRONMENT}`)],
  ])('notices a loss from %s (%#)', async (path, text) => {
    expect(await breaksOf({ ...CODE, [path]: text }, { [path]: ['DB_HOST', 'OTHER'] })).toEqual([
      `error env-provider-removed DB_HOST orders/app.py:2 in container shop/orders (${path})`,
    ]);
  });

  it.each([
    ['environment files', { 'task.json': task('"environmentFiles": [{ "type": "s3", "value": "arn" }]') }],
    ['a placeholder', { 'task.json': task('"environment": ${variables}') }],
    ['template logic', { 'task.json': task(`{% if a %}${ENVIRONMENT}{% endif %}`) }],
    ['a workflow', { 'task.json': task(ENVIRONMENT), '.github/workflows/a.yml': workflow('./task.json') }],
  ])('is open to %s', async (_, files) => {
    expect(await breaksOf({ ...CODE, ...files }, NEW_READ)).toEqual([
      'note env-read-unverified QUEUE orders/app.py:3 in container shop/orders (task.json)',
    ]);
  });

  it('is not open to a workflow that deploys another task', async () => {
    const files = {
      ...CODE,
      'task.json': task(ENVIRONMENT),
      '.github/workflows/a.yml': workflow('other.json'),
    };
    expect(await breaksOf(files, NEW_READ)).toEqual([
      'error env-read-unsupplied QUEUE orders/app.py:3 in container shop/orders (task.json)',
    ]);
  });
});
