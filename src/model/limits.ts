/** Past one of these, a file is skipped and named. Each is well above what real repositories hold. */
export const LIMITS = {
  fileBytes: 2_000_000,
  /** Levels of nesting in a document, an expression or a template. */
  nesting: 200,
  /** Nodes of a YAML file once its aliases are expanded. */
  documentNodes: 500_000,
  /** Steps in evaluating one Terraform root or rendering one chart. */
  evaluationSteps: 5_000_000,
} as const;
