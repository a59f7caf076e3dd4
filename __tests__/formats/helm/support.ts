import { renderFile } from '../../../src/formats/helm/link/engine/execute.js';
import { Dict, fromDoc } from '../../../src/formats/helm/link/engine/value.js';
import { parseTemplate } from '../../../src/formats/helm/parse/template.js';
import { UNKNOWN } from '../../../src/formats/kubernetes/parse/payload.js';
import { parseDocuments } from '../../../src/syntax/document/yaml.js';

const VALUES =
  'name: shop\noff: false\nempty: ""\nlist: [a, b]\nmap: {z: 1, a: {b: two}}\ntext: "{{ .Values.name }}"';

/** Renders one template against a small set of values. Unknowns come out as `?`. */
export function render(source: string) {
  const path = 'templates/a.yaml';
  const { body, definitions } = parseTemplate(source);
  const engine = {
    steps: 0,
    definitions: new Map(definitions.map(({ name, body }) => [name, { path, body }])),
  };
  const [values] = parseDocuments({ path: 'values.yaml', text: VALUES });
  const { text } = renderFile(engine, { path, body }, Dict.of({ Values: fromDoc(values, []) }));
  return text.text.replaceAll(UNKNOWN, '?');
}
