// Facts are cached, so text that looks secret is replaced with its digest before it gets there.
import { lookup } from '../../../model/collections.js';
import { isSecretSetting, mayBeSecret, withoutCredentials } from '../../../model/secrets.js';
import { valueOf } from '../../../model/value.js';
import { attributeAt, attributesOf, childrenOf, literalText } from '../../../syntax/hcl/syntax.js';
import type { Attribute, Block, Expression, HclFile } from '../../../syntax/hcl/syntax.js';

const ENVIRONMENT_NAME = /^[A-Z][A-Z\d_]*$/;
const SECRET_RESOURCE = /^kubernetes_secret|_secret(_version)?$|^aws_ssm_parameter$/;
const PAYLOAD = /^((binary_|secret_)?data(_json)?|stringData|secret_(string|binary)|value)(_wo)?$/;
const PASSWORD_IN_URL = /:\/\/[^/:@\s]*:[^/@\s]+@/;
const SECRET_MANIFEST = /^[ \t-]*kind: *["']?Secret\b/m;
/** The argument of each function that is a path or keys, and no part of the payload that it makes. */
const NAMING_ARGUMENTS: Record<string, number> = {
  file: 0,
  filebase64: 0,
  templatefile: 0,
  zipmap: 0,
  lookup: 1,
};

export function sealFile(file: HclFile): HclFile {
  sealAttributes(file.attributes);
  file.blocks.forEach(sealBlock);
  return file;
}

export function sealExpression(expression: Expression): Expression {
  if (expression.kind === 'object') sealObject(attributesOf(expression));
  if (PASSWORD_IN_URL.test(literalText(expression) ?? '')) seal(expression);
  if (isSecretManifest(expression)) sealPayload(expression);
  childrenOf(expression).forEach(sealExpression);
  return expression;
}

function sealBlock({ type, labels: [label = ''], attributes }: Block): void {
  const isSensitive = isSecretSetting(label) || literalText(attributeAt(attributes, 'sensitive')) === 'true';
  for (const { name, value } of attributes) {
    const isSecretDefault = type === 'variable' && name === 'default' && isSensitive;
    if (isSecretDefault) seal(value);
    if (name === 'set_sensitive') sealPayloads(attributesOf(value));
  }
  if (type === 'resource' && SECRET_RESOURCE.test(label)) sealPayloads(attributes);
  sealAttributes(attributes);
}

function sealObject(entries: Attribute[]): void {
  if (literalText(attributeAt(entries, 'kind')) === 'Secret') sealPayloads(entries);
  sealNamed(entries, isSecretEntry);
}

/** A Secret as YAML text, in which the payload cannot be told from the rest. */
function isSecretManifest(expression: Expression): boolean {
  const parts = expression.kind === 'template' ? expression.parts : [expression];
  return parts.some((part) => SECRET_MANIFEST.test(literalText(part) ?? ''));
}

function sealPayloads(attributes: Attribute[]): void {
  for (const { name, value } of attributes) if (PAYLOAD.test(name)) sealPayload(value);
}

function sealPayload(expression: Expression): void {
  seal(expression);
  ingredientsOf(expression).forEach(sealPayload);
}

/** The parts that can end up in a value. Keys and conditions stay, since they say which names exist. */
function ingredientsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'template':
    case 'list':
      return childrenOf(expression);
    case 'object':
      return expression.entries.map(({ value }) => value);
    case 'access':
      return [expression.base];
    case 'if':
      return [expression.then, expression.otherwise];
    case 'for':
      return [expression.value, ...(expression.collection.kind === 'object' ? [expression.collection] : [])];
    case 'call':
      return expression.args.filter((_, at) => at !== lookup(NAMING_ARGUMENTS, expression.name));
    default:
      return [];
  }
}

function sealAttributes(attributes: Attribute[]): void {
  sealNamed(attributes, isSecretSetting);
  for (const { value } of attributes) sealExpression(value);
}

/** Both `password = "…"` and `{ name = "PASSWORD", value = "…" }`. */
function sealNamed(attributes: Attribute[], isSecret: (name: string, text: string) => boolean): void {
  const label = literalText(attributeAt(attributes, 'name')) ?? '';
  for (const { name, value } of attributes) {
    // Linking needs the rest of a module's address.
    if (name === 'source' && value.kind === 'literal' && typeof value.value === 'string') {
      value.value = withoutCredentials(value.value);
    }
    if (isSecret(name === 'value' ? label : name, literalText(value) ?? '')) seal(value);
  }
}

/** A key in capitals is an environment variable's name, and is judged as in any other format. */
function isSecretEntry(name: string, text: string): boolean {
  return isSecretSetting(name) || (ENVIRONMENT_NAME.test(name) && mayBeSecret(name, text));
}

function seal(expression: Expression): void {
  if (expression.kind !== 'literal' || typeof expression.value !== 'string' || expression.value === '') {
    return;
  }
  Object.assign(expression, { kind: 'sealed', value: valueOf(expression.value) });
}
