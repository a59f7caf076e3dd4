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
  /** Set where it is open for no other reason than that so many of its items are computed. */
  holes?: number;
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
/** An item of a select that may stand for any columns. */
export const COMPUTED_ITEM: Shape = { ...OPEN, holes: 1 };

/** All the columns of several shapes, each once. */
export function merged(shapes: Shape[]): Shape {
  const columns = new Map(
    shapes
      .flatMap((shape) => shape.columns)
      .reverse()
      .map((column) => [column.name, column]),
  );
  const stars = new Map(shapes.flatMap((shape) => shape.stars).map((star) => [JSON.stringify(star), star]));
  const open = shapes.filter(({ isOpen }) => isOpen);
  const counts = open.flatMap(({ holes }) => holes ?? []);
  const holes = counts.length === open.length ? counts.reduce((sum, count) => sum + count, 0) : 0;
  return {
    columns: [...columns.values()].reverse(),
    stars: [...stars.values()],
    isOpen: open.length > 0,
    ...(holes > 0 && { holes }),
  };
}

export function without(shape: Shape, names: string[]): Shape {
  if (names.length === 0) return shape;
  const { columns, stars, isOpen } = shape;
  return {
    columns: columns.filter(({ name }) => !names.includes(name)),
    stars: stars.map(({ table, except }) => ({ table, except: [...except, ...names] })),
    isOpen,
  };
}
