// Usage: build.mjs [folder]. Set READABLE=1 to leave the bundles unminified, for profiling.
import { bundle } from './bundle.mjs';

await bundle(process.argv[2] ?? 'dist');
