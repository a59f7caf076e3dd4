// One instance of one module, whose declarations are evaluated when they are first asked for.
import type { Site } from '../../../../api/index.js';
import { stepAt } from '../../../../model/site.js';
import {
  argumentOf,
  declared,
  isSeenWhole,
  registryNameOf,
  type Argument,
  type Declaration,
} from '../module.js';
import { idIn, type Branch } from '../tree.js';
import { valueOfResource } from './computed.js';
import { evaluate } from './expression.js';
import { through } from './provenance.js';
import { collect, repetitionsOf, type Repetition } from './repetition.js';
import type { Context, Evaluation, Instance, Resource, Scope } from './scope.js';
import { isNull, known, lazy, mapOf, truthOf, unknown, type MapValue, type Value } from './value.js';
import { conform } from './variables.js';

/** What a variable is set to, and where. Undefined leaves it at its default. */
export type Inputs = (
  variable: Declaration,
  fallback: () => Value,
) => { value: Value; site: Site } | undefined;

type Member = Repetition & { resource: Resource; child?: ModuleInstance };

export class ModuleInstance implements Scope {
  readonly folder: string;
  private readonly values = new Map<string, () => Value>();
  private readonly members = new Map<Declaration, Member[]>();

  constructor(
    readonly evaluation: Evaluation,
    readonly branch: Branch,
    private readonly inputs: Inputs,
    private readonly callers: Instance[] = [],
  ) {
    this.folder = branch.module.folder;
  }

  resolve(address: string, site: Site): Value {
    const declaration = this.branch.module.declarations.get(address);
    if (!declaration) return unknown(`\`${address}\` is not declared`, address, site);
    const value = this.values.get(address) ?? lazy(() => this.compute(declaration), site);
    this.values.set(address, value);
    return value();
  }

  /** The resources, data sources and remote modules of the wanted types, here and in every module below. */
  resources(isWanted: (type: string) => boolean): Resource[] {
    return [...this.branch.module.declarations.values()].flatMap((declaration) => {
      const child = declaration.kind === 'module' ? this.branch.children.get(declaration.name) : undefined;
      if (child ? !holdsAny(child, isWanted) : !isWanted(typeOf(declaration))) return [];
      return this.membersOf(declaration).flatMap(
        (member) => member.child?.resources(isWanted) ?? member.resource,
      );
    });
  }

  /** The scopes of this module and of the calls below it that have, or may have, an instance. */
  liveScopes(): string[] {
    const children = declared(this.branch.module, 'module').flatMap((call) => this.membersOf(call));
    return [this.branch.scope, ...children.flatMap(({ child }) => child?.liveScopes() ?? [])];
  }

  private compute(declaration: Declaration): Value {
    const { kind, address, site } = declaration;
    if (kind === 'variable') return this.variable(declaration);
    if (kind === 'local' || kind === 'output') {
      const value = this.argument(argumentOf(declaration, 'value')) ?? known(null, site);
      return through(value, idIn(this.branch, address), stepAt(site, `is part of \`${address}\``));
    }
    const members = this.membersOf(declaration);
    return collect(
      declaration,
      members,
      ({ child, resource }) => child?.outputs(site) ?? valueOfResource(resource),
    );
  }

  private variable(variable: Declaration): Value {
    const { address, site } = variable;
    const fallback = (): Value =>
      this.argument(argumentOf(variable, 'default')) ??
      unknown(`\`${address}\` has no value in the repository`, address, site);
    const given = this.inputs(variable, fallback);
    const nullable = this.argument(argumentOf(variable, 'nullable'));
    const isRefused = given && isNull(given.value) && nullable && truthOf(nullable) === false;
    const context = { scope: this, path: site.path, bindings: new Map<string, Value>() };
    const value = conform(
      given && !isRefused ? given.value : fallback(),
      argumentOf(variable, 'type')?.value,
      context,
    );
    return through(
      value,
      idIn(this.branch, address),
      stepAt(given?.site ?? site, `is passed in as \`${address}\``),
    );
  }

  private argument(
    argument: Argument | undefined,
    bindings: Context['bindings'] = new Map(),
  ): Value | undefined {
    return argument && evaluate(argument.value, { scope: this, path: argument.path, bindings });
  }

  private outputs(site: Site): Value {
    const pairs = declared(this.branch.module, 'output').map(({ name, address, site }) => ({
      key: known(name, site),
      value: () => this.resolve(address, site),
    }));
    const unseen = unknown(`part of the module in ${this.folder} cannot be read`, 'output', site);
    return mapOf(
      isSeenWhole(this.branch.module) ? pairs : [...pairs, { key: unseen, value: () => unseen }],
      site,
    );
  }

  private membersOf(declaration: Declaration): Member[] {
    let members = this.members.get(declaration);
    if (!members) {
      // A count that depends on its own block finds no instances.
      this.members.set(declaration, []);
      members = repetitionsOf(declaration, this).map((repetition) => this.memberOf(repetition));
      this.members.set(declaration, members);
    }
    return members;
  }

  private memberOf(repetition: Repetition): Member {
    const { declaration, key, uncertain, bindings } = repetition;
    this.evaluation.spend(1 + declaration.attributes.length);
    const instance = { declaration, key, uncertain };
    const body = this.bodyOf(declaration, bindings);
    const id = idIn(this.branch, declaration.address);
    const resource = { ...instance, id, type: typeOf(declaration), callers: this.callers, scope: this, body };
    const branch = declaration.kind === 'module' ? this.branch.children.get(declaration.name) : undefined;
    const inputs: Inputs = ({ name }) => {
      const entry = body.entries.get(name);
      return entry && { value: entry.value(), site: entry.key.site };
    };
    const child = branch && new ModuleInstance(this.evaluation, branch, inputs, [...this.callers, instance]);
    return { ...repetition, resource, child };
  }

  private bodyOf({ attributes, site }: Declaration, bindings: Context['bindings']): MapValue {
    const pairs = attributes.map(({ name, path, line, value }) => ({
      key: known(name, { path, line }),
      value: lazy(() => evaluate(value, { scope: this, path, bindings }), site),
    }));
    return mapOf(pairs, site);
  }
}

function typeOf(declaration: Declaration): string {
  const { kind, type = '' } = declaration;
  if (kind === 'module') return registryNameOf(declaration);
  return kind === 'resource' ? type : `${kind}.${type}`;
}

export function holdsAny({ module, children }: Branch, isWanted: (type: string) => boolean): boolean {
  const declarations = [...module.declarations.values()];
  return (
    declarations.some((declaration) => isWanted(typeOf(declaration))) ||
    [...children.values()].some((child) => holdsAny(child, isWanted))
  );
}
