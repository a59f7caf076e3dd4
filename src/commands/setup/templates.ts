// The files that `init` writes.
import { printable } from '../../report/printable.js';
import type { Coverage } from './coverage.js';

const ACTION = 'your-org/stitchgate';

const SCHEMA = `https://raw.githubusercontent.com/${ACTION}/v0/schema/config.json`;

/** The defaults that teams most often change, and examples to uncomment. It changes no behaviour. */
export function configTemplate({ deployments }: Coverage): string {
  const unbound = deployments.find(({ binding }) => 'unbound' in binding);
  return `# yaml-language-server: $schema=${SCHEMA}
# Every key is optional: https://github.com/${ACTION}/blob/v0/docs/configuration.md

gate:
  fail_on: error # error, warning, or never to report without blocking
  min_confidence: 0.8 # an error below this is only a warning

# Files to leave out, besides tests, vendored and generated code.
# exclude: ["examples/**"]

# Variables that something outside the repository sets.
# provided_externally: ["DD_*"]

# Binds a deployment to its code, where \`stitchgate stats\` shows that it is not.
# deployments:
#   - match: ${printable(JSON.stringify(unbound?.id ?? 'k8s:*/payments*'))}
#     code: ["path/to/its/code"]
`;
}

export function workflowTemplate(defaultBranch: string): string {
  return `name: Stitchgate

on:
  pull_request:
  merge_group:
  push: # saves the baseline that pull requests start from
    branches: [${JSON.stringify(defaultBranch)}]

permissions:
  contents: read
  pull-requests: write
  security-events: write

jobs:
  stitchgate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: ${ACTION}@v0 # replace your-org with whoever hosts the Action
`;
}
