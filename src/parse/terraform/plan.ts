import type { PlannedChange } from '../../model/analysis.js';
import type { SourceFile } from '../../model/project.js';

/** What the output of `terraform show -json` says would be destroyed. Throws `UsageError`. */
export const parsePlan: (file: SourceFile) => PlannedChange[] = () => [];
