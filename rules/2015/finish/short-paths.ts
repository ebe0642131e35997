import {
  addImports, defineRule, eachModule, joinPath, pathNames, pathSegments,
  type Context, type Module, type Names, type Node, type PathStep,
} from '../../../src/rule-api/index.js';

/**
 * Modules whose types read best with the module's name (`fmt::Result`), or whose traits would change
 * what a method call means if they were in scope.
 */
const KEPT_AS_PREFIX = new Set(['fmt', 'ops', 'io', 'borrow', 'thread', 'error', 'convert', 'slice', 'vec']);

/** Paths that need no import: those of the prelude, and the constants of number types. */
const IN_PRELUDE = new Set(`
  vec::Vec string::String string::ToString boxed::Box option::Option result::Result clone::Clone default::Default
  cmp::PartialEq cmp::Eq cmp::PartialOrd cmp::Ord iter::Iterator iter::IntoIterator iter::Extend
  iter::DoubleEndedIterator iter::ExactSizeIterator ops::Drop ops::Fn ops::FnMut ops::FnOnce marker::Copy marker::Send
  marker::Sync marker::Sized mem::drop convert::From convert::Into convert::AsRef borrow::ToOwned`.trim().split(/\s+/));
const PRELUDE_NAMES = new Set([...IN_PRELUDE].map((path) => path.split('::')[1]));
const NUMBER_TYPE = /^(?:[iu](?:8|16|32|64|size)|f32|f64)$/;

export const shortPaths = defineRule({
  id: 'short-paths',
  retiredIn: '1.0',
  once: true,
  summary: 'The full paths that other rules wrote are shortened, with the imports that this needs.',
  example: { before: 'let a = ::std::rc::Rc::new(1);', after: 'use std::rc::Rc;\n\nlet a = Rc::new(1);' },
  visit: eachModule((module, edit, context) => {
    const shortener = new Shortener(module, context.model.names);
    for (const path of writtenPaths(module, context)) {
      const first = pathSegments(path)[shortener.segmentsToDrop(path)];
      if (!first) continue;
      edit.remove({ tree: path.tree, start: path.start, end: first.start });
      for (const bracket of bracketsAfterDyn(path)) edit.remove(bracket);
    }
    addImports(edit, module, [...shortener.imports.values()].map((path) => ({ path })));
  }),
});

/** `dyn (::a::B)` needs its parentheses only while the path starts with `::`. */
function bracketsAfterDyn(path: Node): Node[] {
  const group = (path.parent?.is('generic_type') ? path.parent : path).parent;
  return group?.parent?.is('dynamic_type') && group.find('(') ? [group.token('('), group.token(')')] : [];
}

/** Absolute paths that rules wrote. Those in a macro's definition must work wherever it is used. */
function writtenPaths(module: Module, context: Context): Node[] {
  const paths: Node[] = [];
  module.bodies.at(-1)?.walk((node) => {
    const isPath = node.type === 'scoped_identifier' || node.type === 'scoped_type_identifier';
    if (isPath && node.tree.text[node.start] === ':' && paths.at(-1)?.start !== node.start && context.isNew(node)) paths.push(node);
    return !node.is('mod_item', 'macro_definition', 'use_declaration', 'attribute');
  });
  return paths;
}

class Shortener {
  readonly imports = new Map<string, readonly string[]>();

  constructor(private readonly module: Module, private readonly names: Names) {}

  /** How many leading names the path can lose, or -1 if even its `::` must stay. */
  segmentsToDrop(path: Node): number {
    const segments = pathNames(path).slice(1);
    const [crate, owner = '', name = ''] = segments;
    if (crate === 'std' && IN_PRELUDE.has(`${owner}::${name}`) && this.isUnused(name, path)) return 2;
    if (crate === 'std' && NUMBER_TYPE.test(owner) && /^[A-Z_]+$/.test(name) && this.isUnused(owner, path)) return 1;
    const { steps } = this.names.trailAt(['', ...segments], path.is('scoped_identifier') ? 'value' : 'type', path);
    const visible = steps.findLastIndex((step, index) => this.isVisible(segments.slice(0, index + 1), step, path));
    for (let index = this.preferredImport(segments, steps); index > visible; index--) {
      if (this.tryImport(segments.slice(0, index + 1), path)) return index;
    }
    return visible;
  }

  /** Types are imported by name, and functions by their module. */
  private preferredImport(segments: readonly string[], steps: readonly PathStep[]): number {
    const own = steps.findIndex(({ target }) => target.kind === 'item');
    const target = steps[own]?.target;
    if (target?.kind === 'item') return ['function', 'constant', 'static'].includes(target.item.kind) && own > 0 ? own - 1 : own;
    const type = segments.findIndex((name) => /^[A-Z][A-Z0-9]*[a-z]/.test(name) || /^c_/.test(name));
    if (type === -1) return segments.length - 2;
    const isPrefixed = segments[0] === 'std' && KEPT_AS_PREFIX.has(segments[type - 1] ?? '');
    return isPrefixed || PRELUDE_NAMES.has(segments[type]) ? type - 1 : type;
  }

  /** Does the last name of `prefix` already mean the same thing here? */
  private isVisible(prefix: readonly string[], { target }: PathStep, place: Node): boolean {
    const name = prefix.at(-1) ?? '';
    const meanings = this.meaningsOf(name, place);
    if (meanings.length === 0) return prefix.length === 1 && !this.module.parent && this.isUnused(name, place);
    const isValue = target.kind === 'item' && ['function', 'constant', 'static', 'variant'].includes(target.item.kind);
    if (this.isLexical(name, place) || (target.kind === 'item' && target.item.kind === 'variant')) return false;
    if (target.kind === 'library') return meanings.every((step) => !step.inner && step.via?.segments.filter(Boolean).join() === prefix.join());
    const [own] = this.names.trailAt([name], target.kind === 'module' ? 'module' : isValue ? 'value' : 'type', place).steps;
    const isSame = own?.target.kind === 'item' ? target.kind === 'item' && own.target.item === target.item
      : own?.target.kind === 'module' && target.kind === 'module' && own.target.module === target.module;
    const isHiddenByModule = !isValue && target.kind === 'item' && meanings.some((step) => step.target.kind === 'module');
    return isSame && own?.module === this.module && !isHiddenByModule;
  }

  private tryImport(path: readonly string[], place: Node): boolean {
    const name = path.at(-1) ?? '';
    const earlier = this.imports.get(name);
    if (!this.isUnused(name, place) || (path.length === 1 && (name === 'std' || !this.module.parent))) return false;
    if (earlier) return joinPath(earlier) === joinPath(path);
    this.imports.set(name, path);
    return true;
  }

  private isUnused(name: string, place: Node): boolean {
    return this.meaningsOf(name, place).length === 0 && !this.isLexical(name, place);
  }

  private isLexical(name: string, place: Node): boolean {
    return this.names.lookup([name], 'type', place).kind === 'typeParameter';
  }

  /** What the name stands for in this module. A function does not stand in the way of a module or a type. */
  private meaningsOf(name: string, place: Node): PathStep[] {
    const steps = (['module', 'type', 'value'] as const).flatMap((space) => this.names.trailAt([name], space, place).steps);
    return steps.filter(({ module, target }) => module === this.module && !(target.kind === 'item' && target.item.kind === 'function' && isLowerCase(name)));
  }
}

function isLowerCase(name: string): boolean {
  return name === name.toLowerCase();
}
