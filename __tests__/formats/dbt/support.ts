export const PROJECT = 'name: shop\nprofile: shop\n';

/** A dbt project at the root, with these files under `models/`. */
export function project(models: Record<string, string>, settings = '') {
  const files = Object.entries(models).map(([name, text]): [string, string] => [`models/${name}`, text]);
  return { 'dbt_project.yml': PROJECT + settings, ...Object.fromEntries(files) };
}
