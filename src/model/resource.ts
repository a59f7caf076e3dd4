import type { NodeId, Site } from '../api/index.js';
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
}
