// Small files for the tests of inferred links.

export const outputs = (...names: string[]) =>
  names.map((name) => `output "${name}" {\n  value = "value of ${name}"\n}\n`).join('');

export const reads = (...names: string[]) =>
  `import os\n${names.map((name) => `os.environ["${name}"]\n`).join('')}`;

export const PAYMENTS = {
  'infra/outputs.tf': outputs('payment_db_host'),
  'api/db.py': reads('PAYMENT_DB_HOST'),
};

export const RENAME = { 'infra/outputs.tf': ['"payment_db_host"', '"payment_database_endpoint"'] };

/** A Compose service that builds `api/`, with further lines of its own. */
export const deployed = (...lines: string[]) => ({
  'compose.yaml': `services:\n  api:\n    build: api\n${lines.map((line) => `    ${line}\n`).join('')}`,
  'api/Dockerfile': 'FROM python:3\nCOPY . .\n',
});

export const configMap = (key: string) =>
  `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: settings\ndata:\n  ${key}: value\n`;

export const verdicts = (...entries: object[]) => ({
  '.stitchgate/feedback.yaml': JSON.stringify({ feedback: entries }),
});

export const suppressions = (...entries: object[]) => ({
  '.stitchgate/suppressions.yaml': JSON.stringify({
    suppressions: entries.map((entry) => ({ reason: 'Not related', ...entry })),
  }),
});

export const config = (settings: object) => ({ '.stitchgate/config.yaml': JSON.stringify(settings) });
