import type { Site } from '../../../api/index.js';
import type { Facts } from '../../../model/project.js';
import type { Template } from '../../../syntax/dotenv/interpolation.js';

export interface ComposeFacts extends Facts {
  services: ComposeService[];
  includes: Include[];
  /** The top-level configs that are made from a file. */
  configs: { name: string; file: Template }[];
  /** The top-level volumes, networks, secrets and configs. */
  declared: Named[];
  /** What they and the project's name hold, for the variables that it uses. */
  settings: Setting[];
}

/** Something of a project that a service can refer to. */
export interface Named {
  kind: 'service' | 'volume' | 'network' | 'secret' | 'config';
  name: string;
}

export interface Include {
  /** A file and its overlays. */
  paths: Template[];
  site: Site;
  projectFolder?: Template;
  envFiles: Template[];
}

export interface ComposeService {
  name: string;
  site: Site;
  settings: Setting[];
  /** What `!reset` and `!override` take away from the files beneath: a whole section, or one key of it. */
  removals: { section: string; key?: string }[];
  /** The whole service is tagged `!reset` or `!override`. */
  startsAfresh?: boolean;
  extends?: { service: string; file?: Template; site: Site };
}

/**
 * The unit in which Compose merges files: a later setting replaces the one with its section and key.
 *
 * | section                 | key                | values             |
 * | ----------------------- | ------------------ | ------------------ |
 * | `environment`           | the variable       | its value, or none |
 * | `env_file`              | the path           | the path           |
 * | `volumes`               | the target         | source and target  |
 * | `configs`               | the config         | the target         |
 * | `depends_on`            | the service        | none               |
 * | `command`, `entrypoint` | empty              | the words          |
 * | any other               | the path to a leaf | the leaf           |
 */
export interface Setting {
  section: string;
  key: string;
  site: Site;
  values: Template[];
  /** It says `required: false`. */
  optional?: boolean;
  refersTo?: Named;
}
