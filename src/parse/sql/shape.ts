// What a query gives and needs, in terms of the tables that it reads. Those are looked up later, by a linker.

export interface Column {
  name: string;
  line: number;
}

export interface Shape {
  columns: Column[];
  /** The tables whose columns it passes on. */
  stars: { table: number; except: string[] }[];
  /** It may have other columns too. */
  isOpen: boolean;
}

/** A column that must come from one of some tables. */
export interface Need extends Column {
  tables: number[];
  /** `certain`: the name can mean nothing else. `contested`: something whose columns are unknown may have it. */
  standing: 'certain' | 'likely' | 'contested';
}

export interface Table {
  /** The parts of its name, in lower case. */
  parts: string[];
  line: number;
}

export interface Lineage {
  tables: Table[];
  output: Shape;
  needs: Need[];
}

export const OPEN: Shape = { columns: [], stars: [], isOpen: true };

/** All the columns of several shapes, each once. */
export function merged(shapes: Shape[]): Shape {
  const columns = new Map(
    shapes
      .flatMap((shape) => shape.columns)
      .reverse()
      .map((column) => [column.name, column]),
  );
  const stars = new Map(shapes.flatMap((shape) => shape.stars).map((star) => [JSON.stringify(star), star]));
  return {
    columns: [...columns.values()].reverse(),
    stars: [...stars.values()],
    isOpen: shapes.some(({ isOpen }) => isOpen),
  };
}

export function without({ columns, stars, isOpen }: Shape, names: string[]): Shape {
  return {
    columns: columns.filter(({ name }) => !names.includes(name)),
    stars: stars.map(({ table, except }) => ({ table, except: [...except, ...names] })),
    isOpen,
  };
}
