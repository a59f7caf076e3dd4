// The npm script is not called `build`: that would make npm install every dev dependency for a git URL.
// Usage: bundle.mjs [folder]. Set READABLE=1 to leave the bundles unminified, for profiling.
import { bundle } from './bundler.mjs';

await bundle(process.argv[2] ?? 'dist');
