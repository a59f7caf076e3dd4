// The attributes of objects, as far as a type or a literal spells them out.
import {
  attributeAt,
  attributesOf,
  SPLAT,
  type Attribute,
  type Expression,
} from '../../../../syntax/hcl/syntax.js';

export interface Absence {
  name: string;
  /** The line of the type or the literal that does without it. */
  line: number;
}

const COLLECTIONS = new Set(['list', 'set', 'map']);

/** Undefined unless it is an object whose keys are all written out. */
export function fixedAttributes(expression: Expression | undefined): Attribute[] | undefined {
  if (expression?.kind !== 'object') return undefined;
  const attributes = attributesOf(expression);
  return attributes.length === expression.entries.length ? attributes : undefined;
}

function isOptional(type: Expression): boolean {
  return type.kind === 'call' && type.name === 'optional';
}

function partsOfType(type: Expression | undefined): { attributes?: Attribute[]; element?: Expression } {
  if (type?.kind !== 'call') return {};
  const [inner] = type.args;
  if (type.name === 'optional') return partsOfType(inner);
  if (type.name === 'object') return { attributes: fixedAttributes(inner) };
  return COLLECTIONS.has(type.name) ? { element: inner } : {};
}

/** An index, as in `values(var.limits)[0]`, may apply to something made from the object. */
function isAttributeName(step: string | undefined): step is string {
  return step !== undefined && step !== SPLAT && !/^\d/.test(step);
}

/** The step of a path that a value of this type cannot have. */
export function absentFromType(type: Expression | undefined, [step, ...rest]: string[]): Absence | undefined {
  const { attributes, element } = partsOfType(type);
  if (element) return absentFromType(element, rest);
  if (!type || !attributes || !isAttributeName(step)) return undefined;
  const inner = attributeAt(attributes, step);
  return inner ? absentFromType(inner, rest) : { name: step, line: type.line };
}

export function absentFromLiteral(
  value: Expression | undefined,
  [step, ...rest]: string[],
): Absence | undefined {
  const attributes = fixedAttributes(value);
  if (!value || !attributes || !isAttributeName(step)) return undefined;
  const inner = attributeAt(attributes, step);
  return inner ? absentFromLiteral(inner, rest) : { name: step, line: value.line };
}

/** The attributes that a type requires, and that a literal leaves out. */
export function requiredButAbsent(type: Expression | undefined, value: Expression | undefined): Absence[] {
  const { attributes, element } = partsOfType(type);
  const given = fixedAttributes(value);
  if (element) {
    const items = value?.kind === 'list' ? value.items : (given ?? []).map((one) => one.value);
    return items.flatMap((item) => requiredButAbsent(element, item));
  }
  if (!value || !attributes || !given) return [];
  return attributes.flatMap(({ name, value: inner }) => {
    const own = attributeAt(given, name);
    return own || isOptional(inner) ? requiredButAbsent(inner, own) : [{ name, line: value.line }];
  });
}
