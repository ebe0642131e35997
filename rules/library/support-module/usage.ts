import { pathNames, type Crate, type Node } from '../../../src/rule-api/index.js';

export const MODULE = 'compat';

export interface Usage {
  /** The names that follow `compat::`. */
  readonly items: ReadonlySet<string>;
  /** Every name that may be that of a method or a type. */
  readonly words: ReadonlySet<string>;
}

function namesAfter(module: Node): string[] {
  const holder = module.field === 'name' ? module.parent : module;
  const next = holder?.nextSibling?.is('::') ? holder.nextSibling.nextSibling : undefined;
  if (!next) return [];
  const entries = next.is('use_list') ? next.namedChildren : [next];
  return entries.map((entry) => pathNames(entry.child('path') ?? entry)[0] ?? entry.text);
}

/** What the crate's text asks of the support module. */
export function usageOf(crate: Crate): Usage {
  const usage = { items: new Set<string>(), words: new Set<string>() };
  if (!crate.files.some((file) => file.tree.text.includes(`${MODULE}::`))) return usage;
  for (const file of crate.files.filter(({ module }) => module[0] !== MODULE)) {
    file.tree.root.walk((node) => {
      if (node.is('mod_item') && node.get('name').text === MODULE) return false;
      if (!node.is('identifier', 'field_identifier', 'type_identifier')) return true;
      usage.words.add(node.text);
      if (node.text === MODULE) for (const name of namesAfter(node)) usage.items.add(name);
      return true;
    });
  }
  if (usage.words.has('write') || usage.words.has('writeln')) usage.words.add('write_fmt');
  return usage;
}
