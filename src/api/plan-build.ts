import { DEPENDENCIES } from '../../rules/library/crates/dependencies.js';
import { libraryTables } from '../../rules/library/tables.js';
import { repairs } from '../../rules/repair/index.js';
import { buildPlan, type BuildOptions } from '../build/index.js';
import type { Plan } from '../workspace/plan.js';

export { checkToolchain } from '../build/index.js';

/** Takes a plan through the compiler, with the repair rules. It writes only to a temporary folder. */
export function planBuild(plan: Plan, options: BuildOptions): Promise<Plan> {
  return buildPlan(plan, { repairs, library: libraryTables, dependencies: DEPENDENCIES }, options);
}
