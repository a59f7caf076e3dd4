// Variables reach from file to file, so the documents are kept whole for the linker, but for what may be secret.
import { field, mapChildren, type Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { isSecretName, looksSecret } from '../../../model/secrets.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { concealText } from '../../cloudformation/parse/concealed.js';
import { piecesOf } from './expression.js';

export interface ConfigFacts extends Facts {
  root?: Doc;
}

const CONFIG_NAME = /^serverless(?:[.-][\w-]+)?\.(?:ya?ml|json)$/;
const SCRIPT_NAME = /^serverless\.[cm]?[jt]s$/;
/** What these hold names a part of the service, whatever it looks like. */
const STRUCTURAL_KEY =
  /^(?:Ref|Fn::GetAtt|Fn::ImportValue|DependsOn|Type|Export|handler|plugins|Action|Effect)$/;
const STRUCTURAL_TAG = /^!(?:Ref|GetAtt|ImportValue)$/;

export const serverlessParser: Parser<ConfigFacts> = {
  name: 'serverless',
  matches: (path) => CONFIG_NAME.test(fileNameOf(path)) || SCRIPT_NAME.test(fileNameOf(path)),
  parse(file) {
    if (!/\bservice["']?\s*:/.test(file.text) || !/\bprovider["']?\s*:/.test(file.text)) return undefined;
    if (SCRIPT_NAME.test(fileNameOf(file.path))) {
      return { incomplete: 'a service that is defined in code is not analysed' };
    }
    const [root] = parseDocuments(file);
    return root && field(root, 'service') && field(root, 'provider')
      ? { root: concealed(root, '') }
      : undefined;
  },
};

/** For the files that `${file(…)}` names. */
export const fragmentParser: Parser<ConfigFacts> = {
  name: 'serverless-fragment',
  matches: () => false,
  parse(file) {
    const [root] = /\.(?:ya?ml|json)$/.test(file.path) ? parseDocuments(file) : [];
    return root && { root: concealed(root, '') };
  },
};

/** `isSecret` says that the value is a variable's, or lies below a secret's name. */
function concealed(doc: Doc, key: string, isSecret = false): Doc {
  const { value, tag = '' } = doc;
  if (value === null || STRUCTURAL_KEY.test(key) || STRUCTURAL_TAG.test(tag)) return doc;
  if (Array.isArray(value)) return { ...doc, value: value.map((item) => concealed(item, '', isSecret)) };
  if (typeof value !== 'object') return { ...doc, value: concealedText(String(value), isSecret) };
  return mapChildren(doc, (inner, name) =>
    concealed(inner, name, isSecret || key === 'environment' || isSecretName(name)),
  );
}

function concealedText(text: string, isSecret: boolean): string {
  const hide = (literal: string): string =>
    isSecret || looksSecret(literal) || /\s|:\/\//.test(literal) ? concealText(literal) : literal;
  // Only a whole value's fallback can be the secret. One inside an address picks a stage or the like.
  const hideFallback = (variable: string): string =>
    variable.replace(/(,\s*)(["'])([^"']*)\2\s*$/, (_, comma: string, quote: string, fallback: string) =>
      [comma, quote, hide(fallback), quote].join(''),
    );
  return piecesOf(text)
    .map((piece) => (piece.isVariable ? `\${${hideFallback(piece.text)}}` : hide(piece.text)))
    .join('');
}
