import { folderOf } from '../../model/paths.js';
import type { Query } from '../../model/project.js';
import { chartParser } from '../../parse/helm/chart.js';

export const chartFolders: Query<null, string[]> = {
  name: 'helm-chart-folders',
  run: (project) => project.filesOf(chartParser).map(folderOf),
};
