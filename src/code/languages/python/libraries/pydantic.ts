// pydantic's BaseSettings, in versions 1 and 2: each field is a variable.
import type { Site } from '../../../../api/index.js';
import { isDefined, uniqueBy } from '../../../../model/collections.js';
import { doubtIf } from '../../../../model/doubt.js';
import { OTHER_SOURCE } from '../../../doubts.js';
import { evaluate } from '../../../evaluate/evaluate.js';
import { siteAt, type Frame } from '../../../evaluate/frame.js';
import { asFlag } from '../../../evaluate/logic.js';
import { lineageOf } from '../../../evaluate/members.js';
import { settle } from '../../../evaluate/modules.js';
import {
  argument,
  argumentsOf,
  constant,
  entriesOf,
  idOf,
  isConstant,
  itemsOf,
  option,
  pathOf,
  textOf,
} from '../../../evaluate/values.js';
import type { Argument, Class, Val } from '../../../evaluate/values.js';
import { holdAs, readVariable } from '../../../evaluate/variables.js';
import { wordingOf } from '../../../evaluate/wording.js';
import type { Call, Entry, Expr, Slot } from '../../../lower/program.js';
import type { Library } from '../../../settings/library.js';

const BASE = /^pydantic(_settings|\.v1)?\.BaseSettings$/;
const MAX_NESTING = 3;

interface Field {
  slot: Slot;
  /** The class that declares it. */
  cls: Class;
}

interface Settings {
  cls: Class;
  frame: Frame;
  config: Argument[];
  /** Values may also come from somewhere other than the environment. */
  hasOtherSources: boolean;
  /** The variables that may hold a model around the field whole, as JSON. */
  wholes?: string[];
}

export const pydantic: Library = {
  onClass(cls, frame) {
    if (!derivesFrom(cls, BASE)) return;
    const lineage = lineageOf(cls);
    const config = lineage.toReversed().flatMap(configOf);
    const site = siteAt(frame, cls.expr.line);
    const { effects } = frame.run;
    for (const base of lineage.slice(1)) effects.classUses.push({ ...idOf(base), site });
    for (const file of itemsOf(option(config, 'env_file'))) {
      effects.envFiles.push({ name: textOf(file) ?? '.env', site });
    }
    const hasOtherSources =
      option(config, 'secrets_dir') !== undefined ||
      lineage.some(
        ({ scope }) => scope.names.has('settings_customise_sources') || scope.names.has('__init__'),
      ) ||
      earlyValidatorsOf(cls).some(({ callee }) => /(model|root)_validator$/.test(wordingOf(callee)));
    const prefix = textOf(settle(option(config, 'env_prefix') ?? constant(''), true));
    if (prefix === undefined) return;
    for (const field of fieldsOf(cls)) readField(field, [prefix], { cls, frame, config, hasOtherSources });
  },
};

/** The decorators of the validators that run before a value is checked, and so may supply it. */
function earlyValidatorsOf(cls: Class): Call[] {
  const isEarly = ({ key, value }: Entry): boolean =>
    value.is === 'literal' &&
    (key === 'pre' ? value.value === true : key === 'mode' && value.value === 'before');
  return lineageOf(cls)
    .flatMap(({ expr }) => expr.members)
    .flatMap((member) => (member.is === 'function' ? (member.notes ?? []) : []))
    .filter((note) => note.is === 'call')
    .filter(({ args }) => args.some(isEarly));
}

function hasEarlyValidator(cls: Class, { name }: Slot): boolean {
  return earlyValidatorsOf(cls).some(({ args }) =>
    args.some(({ value }) => value.is === 'literal' && value.value === name),
  );
}

function derivesFrom(cls: Class, base: RegExp): boolean {
  return lineageOf(cls).some(({ bases }) =>
    bases.some(({ value }) => base.test(pathOf(settle(value, true)))),
  );
}

/** From the class's keywords, its `model_config`, or its inner `Config`. */
function configOf({ bases, scope, module, expr }: Class): Argument[] {
  const [modelConfig, inner] = [scope.names.get('model_config'), scope.names.get('Config')];
  const site = { path: module.path, line: expr.line };
  const innerNames = inner?.kind === 'class' ? [...inner.scope.names] : [];
  return [
    ...bases,
    ...entriesOf(modelConfig),
    ...argumentsOf(modelConfig),
    ...innerNames.map(([key, value]) => ({ key, value, site })),
  ];
}

function fieldsOf(cls: Class): Field[] {
  const all = lineageOf(cls).flatMap((owner) => owner.expr.fields.map((slot) => ({ slot, cls: owner })));
  return uniqueBy(all, ({ slot }) => slot.name).filter(
    ({ slot }) =>
      slot.type && !/^(_|model_config$)/.test(slot.name) && !wordingOf(slot.type).includes('ClassVar'),
  );
}

/** `path` is the prefix, followed by the names of the fields that this one is nested in. */
function readField(field: Field, path: string[], settings: Settings): void {
  const { slot, cls } = field;
  const frame = { ...settings.frame, module: cls.module, scope: cls.scope };
  const declared = slot.value && (cls.scope.names.get(declaredKey(slot)) ?? cls.scope.names.get(slot.name));
  const options = [...annotationsOf(slot.type, frame), declared]
    .filter((val) => pathOf(val).endsWith('Field()'))
    .flatMap(argumentsOf);
  const fallback = defaultOf(declared, options, impliedDefault(slot, settings.cls));
  const type = settle(
    evaluate(slot.type?.is === 'name' ? slot.type : undefined, { ...frame, scope: cls.module.scope }),
    true,
  );
  const delimiter = textOf(option(settings.config, 'env_nested_delimiter'));
  const names = [...namesOf(slot, options, path, settings), ...(settings.wholes ?? [])];
  const isModel = type.kind === 'class' && fieldsOf(type).length > 0;
  if (isModel && (fallback || path.length > MAX_NESTING)) return;
  if (isModel && delimiter !== undefined) {
    const within = { ...settings, wholes: names };
    for (const inner of fieldsOf(type)) readField(inner, [...path, `${slot.name}${delimiter}`], within);
    return;
  }
  readScalar(field, names, fallback, {
    ...settings,
    field: path[1]?.replace(/(?<![\W_])[\W_]+$/, '') ?? slot.name,
  });
}

function readScalar(
  field: Field,
  names: string[],
  fallback: Val | undefined,
  settings: Settings & { field: string },
): void {
  const isCaseless = !isConstant(option(settings.config, 'case_sensitive'), true);
  const [name, ...alternatives] = names.map((one) => (isCaseless ? one.toUpperCase() : one));
  const variable = readVariable(settings.frame, constant(name ?? null), siteOf(field, settings), {
    // A default of None is no value to work with.
    unset: fallback ? undefined : 'raises',
    fallback,
    alternatives: alternatives.length > 0 ? alternatives : undefined,
    spelling: isCaseless ? 'caseless' : undefined,
    doubts: doubtIf(settings.hasOtherSources, OTHER_SOURCE),
    owner: { ...idOf(settings.cls), field: settings.field },
    declaredAt:
      field.cls.module === settings.cls.module
        ? undefined
        : { path: field.cls.module.path, line: field.slot.line },
  });
  if (variable.kind !== 'variable' || settings.field !== field.slot.name) return;
  if (hasEarlyValidator(settings.cls, field.slot)) variable.read.allowedFor = true;
  // From here on the attribute is the variable, so that code which tests it is understood.
  const { names: attributes } = settings.cls.scope;
  const declared = attributes.get(settings.field);
  if (declared) attributes.set(declaredKey(field.slot), declared);
  holdAs(settings.field, variable);
  attributes.set(settings.field, wordingOf(field.slot.type) === 'bool' ? asFlag(variable) : variable);
}

/** Where a field's declaration is kept for the classes that inherit it. */
function declaredKey({ name }: Slot): string {
  return `<declared ${name}>`;
}

function annotationsOf(type: Expr | undefined, frame: Frame): Val[] {
  return type?.is === 'member' && wordingOf(type.of).endsWith('Annotated')
    ? itemsOf(evaluate(type.key, frame))
    : [];
}

function defaultOf(declared: Val | undefined, options: Argument[], implied?: Val): Val | undefined {
  const given =
    !declared || pathOf(declared).endsWith('Field()')
      ? argument(options, 0, 'default', 'default_factory')
      : declared;
  return pathOf(given) === '...' ? undefined : (given ?? implied);
}

/** Version 1 gives an Optional field a default of None. Version 2, which is `pydantic_settings`, does not. */
function impliedDefault({ type }: Slot, cls: Class): Val | undefined {
  const isVersion1 = !derivesFrom(cls, /^pydantic_settings\./);
  return isVersion1 && wordingOf(type).includes('Optional') ? constant(null) : undefined;
}

function namesOf({ name }: Slot, options: Argument[], path: string[], { config }: Settings): string[] {
  const alias = option(options, 'validation_alias', 'env') ?? option(options, 'alias');
  const aliases = [...itemsOf(alias), ...argumentsOf(alias).map(({ value }) => value)]
    .map((one) => textOf(settle(one, true)))
    .filter(isDefined);
  const own = `${path.join('')}${name}`;
  if (!alias) return [own];
  const nested = aliases.map((one) => (path.length > 1 ? `${path.join('')}${one}` : one));
  return isConstant(option(config, 'populate_by_name', 'validate_by_name'), true) ? [...nested, own] : nested;
}

/** A field from another file is read by this class, under this class's prefix. */
function siteOf({ slot, cls }: Field, { cls: settings }: Settings): Site {
  const { path } = settings.module;
  return { path, line: cls.module.path === path ? slot.line : settings.expr.line };
}
