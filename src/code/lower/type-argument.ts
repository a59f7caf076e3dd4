import { named, type Expr } from './program.js';

/** The key of the argument that stands for the `T` of a call which fills a `T` with settings. */
export const TYPE_ARGUMENT = '<type>';

export function withTypeArgument(call: Expr, type: string | undefined): Expr {
  if (call.is !== 'call' || type === undefined) return call;
  return { ...call, args: [...call.args, { key: TYPE_ARGUMENT, value: named(type), line: call.line }] };
}
