// Runs one of the TypeScript tools in src/tools: `node src/scripts/tool.js NAME [ARGUMENT...]`.
import { build } from 'esbuild';

const [name, ...args] = process.argv.slice(2);
const outfile = `dist/tools/${name}.js`;
await build({
  entryPoints: [`src/tools/${name}.ts`],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const { main } = await import(`../../${outfile}`);

// npm moves to the package's folder, but the user's paths start from their own.
process.chdir(process.env.INIT_CWD ?? '.');
process.exitCode = await main(args);
