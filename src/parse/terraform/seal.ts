// Facts are cached, so text that looks secret is replaced with its digest before it gets there.
import { isSecretSetting, mayBeSecret } from '../../model/secrets.js';
import { valueOf } from '../../model/value.js';
import { attributeAt, attributesOf, childrenOf, literalText } from './syntax.js';
import type { Attribute, Block, Expression, HclFile } from './syntax.js';

const ENVIRONMENT_NAME = /^[A-Z][A-Z\d_]*$/;
const PAYLOADS = new Set(['data', 'binary_data', 'value']);
const SECRET_RESOURCE = /^(kubernetes_secret(_v1)?|azurerm_key_vault_secret|aws_ssm_parameter)$/;

export function sealFile(file: HclFile): HclFile {
  sealAttributes(file.attributes);
  file.blocks.forEach(sealBlock);
  return file;
}

export function sealExpression(expression: Expression): Expression {
  if (expression.kind === 'object') sealNamed(attributesOf(expression), isSecretEntry);
  childrenOf(expression).forEach(sealExpression);
  return expression;
}

function sealBlock({ type, labels: [label = ''], attributes }: Block): void {
  const isSensitive = isSecretSetting(label) || literalText(attributeAt(attributes, 'sensitive')) === 'true';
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
  sealNamed(attributes, isSecretSetting);
  for (const { value } of attributes) sealExpression(value);
}

/** Both `password = "…"` and `{ name = "PASSWORD", value = "…" }`. */
function sealNamed(attributes: Attribute[], isSecret: (name: string, text: string) => boolean): void {
  const label = literalText(attributeAt(attributes, 'name')) ?? '';
  for (const { name, value } of attributes) {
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
