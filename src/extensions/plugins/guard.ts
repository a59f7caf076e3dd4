// Every call into a plugin goes through here, so that whatever goes wrong is laid at its door.
import * as z from 'zod/mini';
import type { Plugin } from '../../api/index.js';
import { messageOf, PluginError } from '../../model/errors.js';

export interface LoadedPlugin {
  plugin: Plugin;
  /** Changes whenever its code or its options do. */
  fingerprint: string;
  /** The repository's files that it is made of. */
  files: string[];
}

/** A part of a plugin at work, such as "the parser `topics`, on a.yaml". */
export class Guard {
  constructor(
    private readonly plugin: string,
    private readonly part: string,
  ) {}

  fault(what: string): PluginError {
    return new PluginError(this.plugin, `${this.part} ${what}`);
  }

  /** For a call whose result does not matter. */
  run(call: () => unknown): void {
    this.get(z.unknown(), call);
  }

  get<Value>(shape: z.ZodMiniType<Value>, call: () => unknown): Value {
    let result: unknown;
    try {
      result = call();
    } catch (error) {
      throw this.fault(`failed: ${messageOf(error)}`);
    }
    if (!(result instanceof Promise)) return this.checked(shape, result);
    result.catch(() => undefined);
    throw this.fault('returned a promise, but has to be synchronous');
  }

  async wait<Value>(shape: z.ZodMiniType<Value>, call: () => unknown): Promise<Value> {
    let result: unknown;
    try {
      result = await call();
    } catch (error) {
      throw this.fault(`failed: ${messageOf(error)}`);
    }
    return this.checked(shape, result);
  }

  /** Gives back the very value, and no copy, so that its methods keep their `this`. */
  private checked<Value>(shape: z.ZodMiniType<Value>, result: unknown): Value {
    const [issue] = z.safeParse(shape, result, { error: describe }).error?.issues ?? [];
    if (!issue) return result as Value;
    const subject = issue.path.length > 0 ? `\`${issue.path.join('.')}\`` : 'it';
    throw this.fault(`gave a value that cannot be used: ${subject} ${issue.message}`);
  }
}

function describe(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys') return `has the unknown key \`${issue.keys[0] ?? ''}\``;
  if (issue.code === 'invalid_value') return `has to be one of ${issue.values.map(String).join(', ')}`;
  if (issue.input === undefined) return 'is missing';
  return issue.code === 'invalid_type' ? `has to be of type ${issue.expected}` : 'is not valid';
}
