// Writes schema/*.json from the validators in src/config/schema. Run it after changing one of them.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

const { outputFiles } = await build({
  entryPoints: ['src/config/schema/json-schema.ts'],
  bundle: true,
  format: 'esm',
  platform: 'node',
  write: false,
});
const { jsonSchemas } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

for (const [name, schema] of Object.entries(jsonSchemas())) {
  const filepath = `schema/${name}.json`;
  const style = await resolveConfig(filepath);
  writeFileSync(filepath, await format(JSON.stringify(schema, null, 2), { ...style, filepath }));
}
