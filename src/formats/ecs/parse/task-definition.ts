import { field, mapChildren, type Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { containersOf } from '../../cloudformation/parse/containers.js';
import type { Workload } from '../../cloudformation/parse/facts.js';
import { literalOf } from '../../cloudformation/parse/intrinsics.js';

export interface TaskDefinitionFacts extends Facts {
  containers: Workload[];
}

/** The placeholders of envsubst, Terraform, Jinja, Go templates and CodeDeploy. */
const PLACEHOLDER = /\$\{[^{}\n]*\}|\{\{[^{}\n]*\}\}|<[A-Z][A-Z0-9_]*>/g;
const DIRECTIVE =
  /\{%.{0,500}?%\}|%\{[^}\n]{0,500}\}|\{\{-?\s*(?:if|else|end|range|with)\b[^}\n]{0,500}\}\}/g;
/** Stands for a placeholder while the file is parsed, since it is valid both in a string and in place of one. */
const STAND_IN = '__placeholder__';

export const taskDefinitionParser: Parser<TaskDefinitionFacts> = {
  name: 'ecs',
  matches: (path) => /\.(?:json|ya?ml)(?:\.(?:tpl|tmpl|template|tftpl|j2))?$/.test(path),
  parse({ path, text }) {
    if (!/^containerDefinitions:|"containerDefinitions"\s*:\s*\[/m.test(text)) return undefined;
    const plain = text.replace(DIRECTIVE, '');
    const [parsed] = parseDocuments({ path, text: plain.replace(PLACEHOLDER, STAND_IN) });
    const root = parsed && withPlaceholders(parsed);
    const task = field(root, 'taskDefinition') ?? root;
    const family = literalOf(field(task, 'family')) ?? fileNameOf(path).replace(/\..*/, '');
    const containers = containersOf(family, task);
    if (plain !== text) {
      for (const { openings, site } of containers) {
        openings.push({ site, reason: 'its file is a template with logic' });
      }
    }
    return containers.length > 0 ? { containers } : undefined;
  },
};

function withPlaceholders(doc: Doc): Doc {
  if (typeof doc.value !== 'string') return mapChildren(doc, withPlaceholders);
  return { ...doc, value: doc.value.replaceAll(STAND_IN, '${?}') };
}
