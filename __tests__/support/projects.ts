// The smallest projects that tests of the stages after linking build on.

/** A Compose file in which each service is built from `./api` and gets these `NAME: value` lines. */
export function composeFile(services: Record<string, string[]>) {
  const blocks = Object.entries(services).map(([name, variables]) =>
    [
      `  ${name}:`,
      '    build: ./api',
      `    environment:${variables.length > 0 ? '' : ' {}'}`,
      ...variables.map((line) => `      ${line}`),
    ].join('\n'),
  );
  return `services:\n${blocks.join('\n')}\n`;
}

/** One service. Its variables start at line 5 of `compose.yaml`, and its code at line 2 of `api/app.py`. */
export function apiProject(variables: string[], ...code: string[]) {
  return {
    'compose.yaml': composeFile({ api: variables }),
    'api/Dockerfile': 'FROM python:3.13\nCOPY . .\nCMD ["python", "app.py"]\n',
    'api/app.py': ['import os', ...code, ''].join('\n'),
  };
}

export const REQUIRES_HOST = apiProject(['DB_HOST: db'], 'host = os.environ["DB_HOST"]');
export const RENAME_HOST = { 'compose.yaml': ['DB_HOST', 'DATABASE_HOST'] as [string, string] };
export const LOST_HOST = [
  'error env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)',
];

export function configMap(name: string, ...data: string[]) {
  return `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\ndata:\n${data.map((line) => `  ${line}\n`).join('')}`;
}

/** A Pod whose container's further lines start at line 9. */
export function pod(image: string, ...lines: string[]) {
  const header = [
    'apiVersion: v1',
    'kind: Pod',
    'metadata:',
    '  name: api',
    'spec:',
    '  containers:',
    '    - name: api',
    `      image: ${image}`,
  ];
  return [...header, ...lines.map((line) => `      ${line}`), ''].join('\n');
}
