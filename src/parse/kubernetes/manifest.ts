import { ParseError } from '../../model/errors.js';
import type { Facts, Parser, SourceFile } from '../../model/project.js';
import type { Doc } from '../document/document.js';
import { isYamlPath, parseDocuments } from '../document/yaml.js';
import { objectsIn } from './condense.js';

export interface ManifestFacts extends Facts {
  objects: Doc[];
}

const YAML_MARKS = [/^\{? *"?apiVersion"? *:/m, /\bkind"? *:/];
const JSON_MARKS = [/"apiVersion" *: *"([\w.-]+\/)?v\d/, /"kind" *:/, /"(metadata|items)" *:/];
const BARE_TEMPLATE = /(^|\/)[a-z\d][\w-]*\.(template|tmpl|tpl)$/i;
const CHART_TEMPLATES = /(^|\/)templates\//;
const TEMPLATE_DIRECTIVE = /^ *(\{\{|\{%|<%)/m;

/** Marks a manifest whose placeholders a script fills in, as in `config.yaml.template` or `deployment.tpl`. */
export const TEMPLATE_SUFFIX = /\.(template|tmpl|tpl|envsubst|in)$/;

export const manifestParser: Parser<ManifestFacts> = {
  name: 'kubernetes-manifest',
  matches: (path) =>
    isYamlPath(path.replace(TEMPLATE_SUFFIX, '')) || BARE_TEMPLATE.test(path) || path.endsWith('.json'),
  parse(file) {
    const marks = file.path.endsWith('.json') ? JSON_MARKS : YAML_MARKS;
    if (!marks.every((mark) => mark.test(file.text))) return undefined;
    if (CHART_TEMPLATES.test(file.path) && file.text.includes('{{')) return undefined;
    const objects = documentsOf(file).flatMap(objectsIn);
    return objects.length > 0 ? { objects } : undefined;
  },
};

function documentsOf(file: SourceFile): Doc[] {
  try {
    return parseDocuments(file);
  } catch (error) {
    if (!(error instanceof ParseError) || !TEMPLATE_DIRECTIVE.test(file.text)) throw error;
    throw new ParseError('a template outside a Helm chart, which cannot be rendered', error.line);
  }
}
