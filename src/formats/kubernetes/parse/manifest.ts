import type { SourceFile } from '../../../api/index.js';
import type { Doc } from '../../../model/document.js';
import { ParseError } from '../../../model/errors.js';
import type { Facts, Parser } from '../../../model/project.js';
import { isYamlPath, parseDocuments } from '../../../syntax/document/yaml.js';
import { objectsIn } from './condense.js';
import { UNKNOWN } from './payload.js';

export interface ManifestFacts extends Facts {
  objects: Doc[];
}

const YAML_MARKS = [/^\{? *"?apiVersion"? *:/m, /\bkind"? *:/];
const JSON_MARKS = [/"apiVersion" *: *"([\w.-]+\/)?v\d/, /"kind" *:/, /"(metadata|items)" *:/];
const BARE_TEMPLATE = /(^|\/)[a-z\d][\w-]*\.(template|tmpl|tpl)$/i;
const CHART_TEMPLATES = /(^|\/)templates\//;
/** `${{NAME}}` is a parameter of an OpenShift template. */
const ACTION = /(?<!\$)\{\{/;
const OTHER_ENGINE = /\.(j2|jinja2?|erb)$/;
const TEMPLATE_DIRECTIVE = /^ *(\{\{|\{%|<%)/m;

/** A line that only opens or closes a branch or a loop, in Jinja, ERB or a Go template. */
const CONTROL_LINE =
  /^ *(\{%|<%|\{\{)[-+]? *(if|elif|elsif|else|end(if|for)?|for|range|with|set)\b.*(%\}|%>|\}\}) *$/gm;
const PRINTED = /(?<!\$)\{\{[^{}\n]*\}\}|<%=[^%\n]*%>/g;

/** Marks a manifest whose placeholders a script fills in, as in `config.yaml.template` or `deployment.tpl`. */
export const TEMPLATE_SUFFIX = /\.(template|tmpl|tpl|envsubst|in|j2|jinja2?|erb)$/;

export const manifestParser: Parser<ManifestFacts> = {
  name: 'kubernetes-manifest',
  matches: (path) =>
    isYamlPath(path.replace(TEMPLATE_SUFFIX, '')) || BARE_TEMPLATE.test(path) || path.endsWith('.json'),
  parse(file) {
    const marks = file.path.endsWith('.json') ? JSON_MARKS : YAML_MARKS;
    if (!marks.every((mark) => mark.test(file.text))) return undefined;
    const isOfChart = CHART_TEMPLATES.test(file.path) && !OTHER_ENGINE.test(file.path);
    if (isOfChart && ACTION.test(file.text)) return undefined;
    const objects = documentsOf(file).flatMap(objectsIn);
    return objects.length > 0 ? { objects } : undefined;
  },
};

function documentsOf(file: SourceFile): Doc[] {
  try {
    return parseDocuments(withoutLogic(file));
  } catch (error) {
    if (!(error instanceof ParseError) || !TEMPLATE_DIRECTIVE.test(file.text)) throw error;
    throw new ParseError('a template outside a Helm chart, which cannot be rendered', error.line);
  }
}

/** All branches of a template are kept, and what it prints is unknown. */
function withoutLogic(file: SourceFile): SourceFile {
  const text = file.text.replace(CONTROL_LINE, '');
  return text === file.text && !OTHER_ENGINE.test(file.path)
    ? file
    : { ...file, text: text.replace(PRINTED, UNKNOWN) };
}
