import { expect, test } from '@jest/globals';
import { API } from '../formats/kubernetes/support.js';
import { inspectFiles, scanFiles } from '../support/gate.js';
import { pod } from '../support/projects.js';

test('a chart with its options switched on is not counted as a further deployment', async () => {
  const option = ['{{- if .Values.tracing }}', '  - name: TRACE_AGENT', '{{- end }}'];
  const files = {
    ...API,
    'chart/Chart.yaml': 'name: api\n',
    'chart/values.yaml': 'tracing: false\n',
    'chart/templates/api.yaml': pod('api', 'env:', '  - { name: HOST, value: x }', ...option),
  };
  expect(await inspectFiles(files, ({ analysis }) => analysis.services.length)).toBe(2);
  expect((await scanFiles(files)).stats).toMatchObject({ deployments: 1, bound: 1 });
});
