// The kinds of value that settings are made of. The error text of each is the remedy that users see.
import * as z from 'zod/mini';
import { suggestChoice } from '../choices.js';

type Shape = Record<string, z.ZodMiniType>;

/** Gives a value the description that editors show. */
export function described<Type extends z.ZodMiniType>(description: string, type: Type): Type {
  return type.check(z.describe(description));
}

export function optional<Type extends z.ZodMiniType>(
  description: string,
  type: Type,
): z.ZodMiniExactOptional<Type> {
  return described(description, z.exactOptional(type));
}

/** A map with these keys and no others. */
export function section<Keys extends Shape>(shape: Keys): z.ZodMiniObject<Keys, z.core.$strict> {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? suggestChoice(issue.keys[0], keys)
        : `Write a map of \`key: value\`. Its keys are ${keys.join(', ')}.`,
  });
}

/** A section whose keys, given with their descriptions, are all optional and of one type. */
export function table<Key extends string, Type extends z.ZodMiniType>(
  descriptions: Record<Key, string>,
  type: Type,
): z.ZodMiniObject<Record<Key, z.ZodMiniExactOptional<Type>>, z.core.$strict> {
  const entries = Object.entries<string>(descriptions).map(([key, about]) => [key, optional(about, type)]);
  return section(Object.fromEntries(entries) as Record<Key, z.ZodMiniExactOptional<Type>>);
}

export function listOf<Type extends z.ZodMiniType>(item: Type): z.ZodMiniArray<Type> {
  return z.array(item, 'Write a list: `[a, b]`, or one `- item` on each line.');
}

export function oneOf<const Choice extends string>(
  ...choices: Choice[]
): z.ZodMiniEnum<{ [C in Choice]: C }> {
  return z.enum(choices, { error: ({ input }) => suggestChoice(input, choices) });
}

const TEXT = 'Write some text, in quotes if it looks like a number.';
export const text = z.string(TEXT).check(z.minLength(1, TEXT));

export const texts = listOf(text);

export const someTexts = texts.check(z.minLength(1, 'List at least one.'));

export const flag = z.boolean('Write true or false.');

export function numberBetween(min: number, max: number, error: string): z.ZodMiniNumber<number> {
  return z.number(error).check(z.gte(min, error), z.lte(max, error));
}

export const fraction = numberBetween(0, 1, 'Write a number from 0 to 1, such as 0.8.');

const COUNT = 'Write a whole number, 1 or more.';
export const count = z.int(COUNT).check(z.gte(1, COUNT));

export const day = z.iso.date('Write a date as YYYY-MM-DD.');
