import { field, fieldsOf } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import type { TemplateFacts } from './facts.js';
import { withLoopsUnrolled } from './loops.js';
import { readTemplate } from './sections.js';

const RESOURCES_KEY = /^Resources[ \t]*:|"Resources"\s*:\s*\{/m;
const RESOURCE_TYPE = /Type["']?\s*:\s*["']?(?:AWS|Custom)::/;

export const templateParser: Parser<TemplateFacts> = {
  name: 'cloudformation',
  matches: (path) =>
    /\.(?:ya?ml|json|template|cfn)$/.test(path) && !/^serverless\.(?:ya?ml|json)$/.test(fileNameOf(path)),
  parse(file) {
    if (!RESOURCES_KEY.test(file.text) || !RESOURCE_TYPE.test(file.text)) return undefined;
    const [root] = parseDocuments(file);
    if (!root || !fieldsOf(field(root, 'Resources'))) return undefined;
    const facts = readTemplate(file.text.includes('Fn::ForEach') ? withLoopsUnrolled(root) : root);
    // With neither, it may be a fragment that some tool joins to others.
    const isWhole = (field(root, 'AWSTemplateFormatVersion') ?? field(root, 'Transform')) !== undefined;
    return isWhole ? facts : { ...facts, isOpen: true };
  },
};
