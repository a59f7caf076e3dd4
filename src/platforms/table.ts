// The shape of a platform's table of resource types.

/**
 * Where a format keeps each setting. A lone text is where it keeps the `name`. Words are alternatives, or with `+` between them
 * all count. A dot leads into a block, and `*` into each of its members.
 */
type Spelling = string | Record<string, string>;

/** For each canonical type, what each format calls it. */
export type Types = Record<string, Record<string, Spelling>>;

export interface Platform {
  /** The types that hold data, by what a message calls them. */
  stateful: Record<string, Types>;
  stateless?: Types;
  /** By declared type, the attributes whose change makes the tool destroy the resource and make another. */
  replacedBy?: Record<string, string>;
}
