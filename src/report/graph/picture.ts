/** A graph to draw, exactly as the JSON format prints it. An arrow leads to what its tail depends on. */
export interface Picture {
  schemaVersion: 1;
  nodes: { id: string; type: string; path?: string; line?: number; layers?: string[] }[];
  edges: Arrow[];
}

export interface Arrow {
  depender: string;
  dependency: string;
  /** Between nodes. */
  rule?: string;
  confidence?: number;
  /** Between layers: how many dependencies it stands for, and how many of them break the rules. */
  count?: number;
  violations?: number;
}
