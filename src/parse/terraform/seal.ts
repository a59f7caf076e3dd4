// Facts are cached, so text that looks secret is replaced with its digest before it gets there.
import { valueOf } from '../../model/value.js';
import { attributeAt, attributesOf, childrenOf, literalText } from './syntax.js';
import type { Attribute, Block, Expression, HclFile } from './syntax.js';

const SECRET_NAME = /(password|passwd|secret|secret_(string|data|value)|token|credentials?|(api|private|access|secret)_?key)$/i;
const PAYLOADS = new Set(['data', 'binary_data', 'value']);
const SECRET_RESOURCE = /^(kubernetes_secret(_v1)?|azurerm_key_vault_secret|aws_ssm_parameter)$/;

export function sealFile(file: HclFile): HclFile {
  sealAttributes(file.attributes);
  file.blocks.forEach(sealBlock);
  return file;
}

export function sealExpression(expression: Expression): Expression {
  if (expression.kind === 'object') sealNamed(attributesOf(expression));
  childrenOf(expression).forEach(sealExpression);
  return expression;
}

function sealBlock({ type, labels: [label = ''], attributes }: Block): void {
  const isSensitive = SECRET_NAME.test(label) || literalText(attributeAt(attributes, 'sensitive')) === 'true';
  for (const { name, value } of attributes) {
    const isSecretDefault = type === 'variable' && name === 'default' && isSensitive;
    if (isSecretDefault) seal(value);
    if (SECRET_RESOURCE.test(label) && PAYLOADS.has(name)) {
      [value, ...attributesOf(value).map((entry) => entry.value)].forEach(seal);
    }
  }
  sealAttributes(attributes);
}

function sealAttributes(attributes: Attribute[]): void {
  sealNamed(attributes);
  for (const { value } of attributes) sealExpression(value);
}

/** Both `password = "…"` and `{ name = "PASSWORD", value = "…" }`. */
function sealNamed(attributes: Attribute[]): void {
  const label = literalText(attributeAt(attributes, 'name')) ?? '';
  for (const { name, value } of attributes) if (SECRET_NAME.test(name === 'value' ? label : name)) seal(value);
}

function seal(expression: Expression): void {
  if (expression.kind !== 'literal' || typeof expression.value !== 'string' || expression.value === '') return;
  Object.assign(expression, { kind: 'sealed', value: valueOf(expression.value) });
}
