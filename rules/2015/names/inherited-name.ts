import {
  addImports,
  defineRule,
  eachModule,
  pathNames,
  type Context,
  type Import,
  type Module,
  type Names,
  type NewImport,
  type PathStep,
  type Space,
} from '../../../src/rule-api/index.js';
import { spellInFull } from './qualified-name.js';
import { bareVariantOf, needsFullPath } from './qualified.js';
import { referencesByModule, type Reference } from './references.js';
import { declaredPath, isLocal, isSameTarget, isValue, itemOfTarget } from './targets.js';

const RELATIVE = new Set(['self', 'super', 'crate']);

export const inheritedName = defineRule({
  id: 'inherited-name',
  retiredIn: '1.0-alpha',
  once: true,
  summary: 'A module imports what it used to see in the modules around it, and what two of its globs both supply.',
  example: {
    before: 'fn area() {}\nmod m {\n    fn f() { area() }\n}',
    after: 'fn area() {}\nmod m {\n    use super::area;\n\n    fn f() { area() }\n}',
  },
  visit: eachModule((module, edit, context) => {
    const { names } = context.model;
    const globs = module.bodies
      .flatMap((body) => body.children)
      .filter((node) => node.is('use_declaration'))
      .flatMap((declaration) => names.importsOf(declaration))
      .filter((entry) => entry.name === undefined);
    const added = new Map<string, NewImport>();
    for (const reference of context.shared(referencesByModule).get(module) ?? []) {
      const [step] = reference.trail.steps;
      const [name = ''] = pathNames(reference.path);
      if (!step || name === '' || !isLost(step, name, module, globs, context)) continue;
      if (reference.trail.steps.some((each) => needsFullPath(each, context))) continue;
      if (step.block && isLocal(itemOfTarget(step.target))) {
        context.report(
          reference.path,
          "A module inside a function can no longer see that function's items.",
          'Move the item out.',
        );
        continue;
      }
      const path = importPathOf(step, module);
      const isFree = added.has(name)
        ? added.get(name)?.path.join() === path.join()
        : isImportable(name, path, reference, module, names);
      if (isFree) added.set(name, { path, alias: name });
      else spellInFull(reference, step, module, edit);
    }
    addImports(edit, module, [...added.values()]);
  }),
});

function isLost(step: PathStep, name: string, module: Module, globs: readonly Import[], { model }: Context): boolean {
  if (!step.module)
    return (
      step.target.kind === 'module' && !step.target.module.parent && module.parent !== undefined && !RELATIVE.has(name)
    );
  if (step.module !== module) return true;
  const comesThroughGlob =
    !step.block && (step.inner !== undefined || (bareVariantOf(step) !== undefined && !step.via));
  const space = itemOfTarget(step.target)?.kind === 'module' ? 'module' : isValue(step) ? 'value' : 'type';
  return (
    comesThroughGlob &&
    globs.some((glob) => {
      const rival = model.names.behindGlob(glob, name, space);
      return rival !== undefined && rival.target.kind !== 'library' && !isSameTarget(rival.target, step.target);
    })
  );
}

function importPathOf({ target }: PathStep, module: Module): string[] {
  const item = itemOfTarget(target);
  if (item && item.module === module.parent && (item.kind !== 'module' || isLocal(item))) return ['super', item.name];
  const path = declaredPath(target, module);
  if (item?.module === module) return ['self', ...path.slice(module.path.length)];
  return item?.owner ? [...path.slice(0, -2), item.name] : path;
}

/** An import brings every item of its name, so none of them may meet one that the module already has. */
function isImportable(
  name: string,
  path: readonly string[],
  { path: place, trail }: Reference,
  module: Module,
  names: Names,
): boolean {
  const body = module.bodies.at(-1)?.children[0] ?? place;
  const isTaken = (space: Space): boolean => {
    const [own] = names.trailAt([name], space, body).steps;
    return own?.module === module && !trail.steps.slice(0, 1).some(({ target }) => isSameTarget(target, own.target));
  };
  const brings = (space: Space): boolean => {
    const { steps, rest } = names.trailAt(RELATIVE.has(path[0] ?? '') ? path : ['', ...path], space, body);
    return rest.length === 0 && steps.at(-1)?.target.kind !== 'library';
  };
  return (
    !(brings('value') && isTaken('value')) &&
    !((brings('module') || brings('type')) && (isTaken('module') || isTaken('type')))
  );
}
