import type { SourceFile } from '../../../api/index.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { parseHcl, parseTemplate } from '../../../syntax/hcl/hcl.js';
import { configurationOf, dataOf } from '../../../syntax/hcl/json.js';
import {
  attributesOf,
  literal,
  type Block,
  type Expression,
  type HclFile,
} from '../../../syntax/hcl/syntax.js';
import { sealExpression, sealFile } from './seal.js';

export interface ExpressionFile extends Facts {
  expression: Expression;
}

export const TERRAGRUNT_FILE = 'terragrunt.hcl';

export const terraformParser: Parser<HclFile> = {
  name: 'terraform',
  // Terraform passes over hidden files.
  matches: (path) => /^[^.].*\.(tf|tofu)(\.json)?$/s.test(fileNameOf(path)),
  parse(file) {
    const { blocks } = isJson(file) ? configurationOf(parseDocuments(file)[0]) : parseHcl(file.text);
    return sealFile({ blocks: blocks.map(withoutProse), attributes: [] });
  },
};

export const tfvarsParser: Parser<HclFile> = {
  name: 'tfvars',
  matches: (path) => /\.tfvars(\.json)?$/.test(path),
  parse(file) {
    if (isJson(file)) return sealFile({ blocks: [], attributes: attributesOf(dataIn(file)) });
    return sealFile(parseHcl(file.text));
  },
};

export const terragruntParser: Parser<HclFile> = {
  name: 'terragrunt',
  matches: (path) => fileNameOf(path) === TERRAGRUNT_FILE,
  parse: ({ text }) => sealFile(parseHcl(text)),
};

/** For the files that `templatefile` names. */
export const templateParser: Parser<ExpressionFile> = {
  name: 'terraform-template',
  matches: () => false,
  parse: ({ text }) => ({ expression: sealExpression(parseTemplate(text)) }),
};

/** For the files that `jsondecode` and `yamldecode` are given. */
export const dataParser: Parser<ExpressionFile> = {
  name: 'terraform-data',
  matches: () => false,
  parse: (file) => ({ expression: sealExpression(dataIn(file)) }),
};

function isJson({ path }: SourceFile): boolean {
  return path.endsWith('.json');
}

function dataIn(file: SourceFile): Expression {
  const [doc] = parseDocuments(file);
  return doc ? dataOf(doc) : literal(null, 1);
}

/** Rewording a description changes nothing downstream. */
function withoutProse(block: Block): Block {
  if (block.type !== 'variable' && block.type !== 'output') return block;
  return { ...block, attributes: block.attributes.filter(({ name }) => name !== 'description') };
}
