/** Stitchgate cannot run as asked. The shells show the cause and the remedy, and no stack trace. */
export class UsageError extends Error {
  constructor(
    cause: string,
    readonly remedy: string,
  ) {
    super(cause);
  }
}

/** A plugin cannot be loaded, fails, or returns nonsense. Its results cannot be done without, so the run ends. */
export class PluginError extends UsageError {
  constructor(plugin: string, fault: string, remedy = 'Fix the plugin, or remove it from `plugins`.') {
    super(`In the plugin \`${plugin}\`, ${fault.replace(/\.$/, '')}.`, remedy);
  }
}

/** A parser gives up on a file. The reason is shown to users, so it must not quote the file's text. */
export class ParseError extends Error {
  constructor(
    reason: string,
    readonly line = 1,
  ) {
    super(reason);
  }
}

/** Undefined where the text turns out to be broken. Any other error goes on. */
export function unlessBroken<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
