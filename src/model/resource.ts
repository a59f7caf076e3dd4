import type { NodeId, Site } from '../api/index.js';
import { unique } from './collections.js';
import type { Doc } from './document.js';

/** Something that a set deploys, in its platform's own terms whatever format declares it. */
export interface Resource {
  id: NodeId;
  /** One of the types in a table of `platforms/`, such as `k8s/Service`. */
  type: string;
  /** What the files call it. */
  name: string;
  /** What it was called before a prefix or suffix. The tool rewrites references that use one of these. */
  formerNames?: string[];
  site: Site;
  /** Only the settings that the platform's table lists for the type, under the names that it gives them. What is unknown is `*`. */
  settings: Doc;
  /** Part of it cannot be seen, so a setting that is absent may still be there. */
  isPartial?: boolean;
  /** What its tool's state knows this instance by, and what holes and deployments of its set refer to it by. */
  address?: string;
  /** Which of the ways to apply its set makes it, such as a tfvars file. Absent where there is only one. */
  variant?: string;
  /** The set does not make it, but looks it up by name. */
  isLookup?: boolean;
  /** Present where it holds data. */
  lifecycle?: Lifecycle;
}

/** What decides whether a change destroys a resource's data. It holds digests, and no values. */
export interface Lifecycle {
  /** What a message calls it. */
  noun: string;
  /** The attributes that are set, and whose change makes its tool replace it. */
  fixed: Fixed[];
  /** The settings that protect its data, where they are known to be on or off. */
  guards: Guard[];
  /** What becomes of the old one, where it is not destroyed. */
  onReplace?: 'retain' | 'refuse';
  onDelete?: 'retain';
  /** Its tool retains data unasked, so retaining it is no sign that an empty replacement is meant. */
  isRetentionUsual?: boolean;
  /** Its address is its deployed name. So a new name makes a new one, and leaves the old one standing. */
  isKnownByName?: boolean;
  /** Nothing in the files can tell its tool that its address has changed. */
  cannotMove?: boolean;
  /** The stack that holds it, where its set has several. Its address then has `*` for what is not known. */
  stack?: string;
}

export interface Fixed {
  attribute: string;
  site: Site;
  /** Of what is known of its value. */
  known: string;
  /** Of what is not. Two values can be compared only where this is the same. */
  unknown: string;
  /** Leaving it out is not the same as this value, whatever the default. */
  isTelling?: boolean;
}

export interface Guard {
  attribute: string;
  site: Site;
  isOn: boolean;
}

/** Those that are known to differ, and so force a replacement. */
export function changedAttributes(
  before: Lifecycle,
  now: Lifecycle,
): { attribute: string; before?: Fixed; now?: Fixed }[] {
  const attributes = unique([...before.fixed, ...now.fixed].map(({ attribute }) => attribute));
  return attributes.flatMap((attribute) => {
    const [was, is] = [before, now].map(({ fixed }) => fixed.find((one) => one.attribute === attribute));
    const differs = was && is ? was.unknown === is.unknown && was.known !== is.known : (was ?? is)?.isTelling;
    return differs ? [{ attribute, before: was, now: is }] : [];
  });
}
