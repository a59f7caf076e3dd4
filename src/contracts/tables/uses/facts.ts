import type { Facts } from '../../../model/project.js';
import type { Column } from '../../../syntax/sql/shape.js';

/** A place where application code names a table. Names are in lower case. */
export interface TableUse {
  table: string;
  /** Absent where the code does not say. A part that is computed is `*`. */
  schema?: string;
  line: number;
  /** `mention`: the code does not show what is done with the table. */
  access: 'read' | 'write' | 'mention';
  columns: (Column & { isContested?: boolean })[];
  /** It takes whole rows, so any column may be used further on. */
  takesAll: boolean;
}

export interface TableFacts extends Facts {
  uses: TableUse[];
}
