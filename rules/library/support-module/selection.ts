import { supportSource, type SupportItem, type SupportMember } from '../support-source.js';

export interface Selection {
  /** In the order of the source, each with the methods that are needed. */
  readonly items: ReadonlyMap<SupportItem, readonly SupportMember[]>;
  readonly imports: readonly string[];
  /** Every name that the items use or were asked for by. */
  readonly names: ReadonlySet<string>;
}

export interface Demand {
  readonly items: Iterable<string>;
  /** Whether code outside the module may call a method of this name. */
  readonly isCalled: (method: string) => boolean;
  /** The names in the code outside. An impl for another crate's type is wanted only if that type is among them. */
  readonly mentioned?: ReadonlySet<string>;
  /** Items that come from somewhere else. */
  readonly provided?: ReadonlySet<string>;
}

function codeOf(text: string): string {
  return text.replace(/\/\/.*|"(?:\\.|[^"\\])*"/g, '');
}

/** The names that code uses by themselves, and not after `.` or `::`, or as a variable or a method that it declares. */
function freeNamesIn(text: string): string[] {
  return codeOf(text).match(/(?<!\w|[^.]\.|\w::|fn |let |[^&]mut )(?:[A-Z]\w*|[a-z_]\w*(?=[(!]|::))/g) ?? [];
}

const knownSubjects = new WeakMap<SupportItem, readonly string[]>();

/** An item's own name, or the support items that an impl is about. `impl_one!(..)` is about its macro's trait. */
function subjectsOf(item: SupportItem): readonly string[] {
  if (item.name) return [item.name];
  let subjects = knownSubjects.get(item);
  if (!subjects) {
    const { items } = supportSource();
    const macro = items.find(({ name }) => item.header.startsWith(`${name}!`));
    const header = macro ? (/impl.*/.exec(macro.text.slice(macro.header.length))?.[0] ?? '') : item.header;
    subjects = freeNamesIn(header).filter((name) => items.some((other) => other.name === name));
    knownSubjects.set(item, subjects);
  }
  return subjects;
}

export function textOf(item: SupportItem, members: readonly SupportMember[]): string {
  return item.opening === undefined ? item.text : `${item.opening}${members.map(({ text }) => text).join('\n\n')}\n}`;
}

/** The items that are asked for, and all that they need. */
export function select({ items: wanted, isCalled, mentioned, provided = new Set() }: Demand): Selection {
  const source = supportSource();
  const defined = new Set(source.items.map(({ name }) => name));
  const names = new Set(wanted);
  const words = new Set<string>();
  const chosen = new Map<SupportItem, readonly SupportMember[]>();
  const isNeeded = (item: SupportItem): boolean => {
    const implementor = item.needsCrate ? / for (\w+)/.exec(item.header)?.[1] : undefined;
    if (implementor && !defined.has(implementor) && !mentioned?.has(implementor)) return false;
    const subjects = subjectsOf(item);
    return subjects.every((name) => names.has(name)) && !subjects.every((name) => provided.has(name));
  };
  for (let size = -1; size !== names.size + words.size;) {
    size = names.size + words.size;
    for (const item of source.items.filter(isNeeded)) {
      const members = item.members.filter(
        ({ name, text, isRequired }) =>
          isRequired || words.has(name) || (isCalled(name) && (item.name !== undefined || text.includes('pub fn'))),
      );
      if (item.name === undefined && item.opening !== undefined && members.length === 0) continue;
      chosen.set(item, members);
      const text = textOf(item, members);
      for (const name of freeNamesIn(text)) names.add(name);
      for (const word of codeOf(text).match(/(?<=\.|::|fn |: )\w+/g) ?? []) words.add(word);
    }
  }
  return {
    items: new Map(source.items.flatMap((item) => (chosen.has(item) ? [[item, chosen.get(item) ?? []] as const] : []))),
    names,
    imports: [...source.imports]
      .filter(([name]) => names.has(name))
      .map(([, path]) => path)
      .sort(),
  };
}
