import { parse, TomlError } from 'smol-toml';
import { ParseError } from '../../model/errors.js';

/** Plain data, with no positions. Throws `ParseError`. */
export function parseToml(text: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof TomlError ? new ParseError('invalid TOML', error.line) : error;
  }
}
