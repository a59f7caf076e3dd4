// cdk.json, which says how an app is started and gives it its context.
import type { Doc } from '../../../model/document.js';
import { field, textOf } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';

const SCRIPT = /^[\w./@-]+\.([cm]?[jt]s|py)$/;

export const appParser: Parser<Facts & { script?: string }> = {
  name: 'cdk-app',
  matches: (path) => fileNameOf(path) === 'cdk.json',
  parse(file) {
    const command = textOf(parseDocuments(file)[0], 'app') ?? '';
    const module = /\bpython[\d.]* -m ([\w.]+)/.exec(command)?.[1];
    const script = command.split(/[\s"']+/).findLast((word) => SCRIPT.test(word));
    return { script: module === undefined ? script : `${module.replaceAll('.', '/')}.py` };
  },
};

export const contextParser: Parser<Facts & { context?: Doc }> = {
  name: 'cdk-context',
  matches: () => false,
  mayHoldSecrets: true,
  parse: (file) => ({ context: field(parseDocuments(file)[0], 'context') }),
};
