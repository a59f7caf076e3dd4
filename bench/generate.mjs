// Writes a monorepo of independent services into a git repository, without touching a work tree.
import { execFileSync } from 'node:child_process';

const FILES_PER_SERVICE = 70;
const MODULES = 16;

const range = (count) => Array.from({ length: count }, (_, index) => index);

const LANGUAGES = [
  {
    command: '["python", "src/main.py"]',
    main: [
      'src/main.py',
      () =>
        range(MODULES)
          .map((n) => `import module_${n}\n`)
          .join(''),
    ],
    module: (n, variable) => [
      `src/module_${n}.py`,
      `import os\n\n${variable ? `SETTING = os.environ["${variable}"]\n` : ''}` +
        range(8)
          .map(
            (f) =>
              `\ndef step_${f}(items):\n    kept = [item for item in items if item > ${f}]\n    return sum(kept) / max(len(kept), 1)\n`,
          )
          .join(''),
    ],
  },
  {
    command: '["node", "src/main.ts"]',
    main: [
      'src/main.ts',
      () =>
        range(MODULES)
          .map((n) => `import './module_${n}.ts';\n`)
          .join(''),
    ],
    module: (n, variable) => [
      `src/module_${n}.ts`,
      (variable ? `export const setting = new URL(process.env.${variable}!);\n` : '') +
        range(8)
          .map(
            (f) =>
              `\nexport function step${f}(items: number[]): number {\n  return items.filter((item) => item > ${f}).length;\n}\n`,
          )
          .join(''),
    ],
  },
];

function manifests(name, variables) {
  return `apiVersion: v1
kind: ConfigMap
metadata:
  name: ${name}
data:
${variables.map((variable) => `  ${variable}: https://${name}.example.com\n`).join('')}---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ${name}
spec:
  template:
    spec:
      containers:
        - name: ${name}
          image: registry.example.com/${name}
          envFrom:
            - configMapRef: { name: ${name} }
`;
}

function terraform(name) {
  const queue = (n) => `resource "aws_sqs_queue" "queue_${n}" {
  name = "${name}-${n}"
}

output "${name}_queue_${n}_url" {
  value = aws_sqs_queue.queue_${n}.url
}
`;
  return range(3).map(queue).join('\n');
}

/** As in real monorepos, about 30% of the files are code or deployment, and the rest documents and data. */
export function serviceFiles(number) {
  const name = `service${number}`;
  const language = LANGUAGES[number % LANGUAGES.length];
  const variables = range(4).map((n) => `${name.toUpperCase()}_BACKEND_${n}`);
  const files = [
    ['Dockerfile', `FROM base\nCOPY . .\nCMD ${language.command}\n`],
    ['k8s/app.yaml', manifests(name, variables)],
    ['infra/main.tf', terraform(name)],
    [language.main[0], language.main[1]()],
    ...range(MODULES).map((n) => language.module(n, variables[n])),
  ];
  const pages = range(FILES_PER_SERVICE - files.length).map((n) => [
    `docs/page_${n}.md`,
    `# ${name}, page ${n}\n`,
  ]);
  return [...files, ...pages];
}

/** Commits `[path, text]` pairs to a branch, on top of `parent` if there is one. */
export function commit(repo, branch, files, parent) {
  const header = `commit refs/heads/${branch}\ncommitter Bench <bench@example.com> 1700000000 +0000\ndata 0\n`;
  const entries = files.map(
    ([path, text]) => `M 100644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`,
  );
  const input = [header, parent ? `from ${parent}^0\n` : '', ...entries].join('');
  execFileSync('git', ['-C', repo, 'fast-import', '--quiet', '--force'], { input });
}

export function generateMonorepo(repo, fileCount) {
  execFileSync('git', ['init', '--quiet', '--initial-branch=main', repo]);
  const files = range(fileCount / FILES_PER_SERVICE).flatMap((number) =>
    serviceFiles(number).map(([path, text]) => [`services/service${number}/${path}`, text]),
  );
  commit(repo, 'main', files);
}
