// Parsed JSON or TOML, whose shape is not to be trusted.
import { lookup } from '../../model/collections.js';

/** Undefined where the text is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** Empty for a scalar. */
export function objectOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function at(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => lookup(objectOf(inner), key), data);
}

export function stringAt(data: unknown, ...keys: string[]): string | undefined {
  const value = at(data, ...keys);
  return typeof value === 'string' ? value : undefined;
}
