import {
  isExecutable, isWithin, methodsOf, nameOf, visibilityOf,
  type Crate, type Import, type Item, type Model, type Module, type Node, type PathStep,
} from '../../../src/rule-api/index.js';

/** The declarations that must be `pub` for the crate to build today: items, imports, fields and methods. */
export function publicDeclarations(crate: Crate, model: Model): ReadonlySet<Node> {
  const demands = new Demands(crate, model);
  demands.addPaths();
  demands.addMembers();
  return demands.declarations;
}

class Demands {
  readonly declarations = new Set<Node>();
  private readonly hasPrivateRoot: boolean;

  constructor(private readonly crate: Crate, private readonly model: Model) {
    this.hasPrivateRoot = isExecutable(crate);
  }

  addPaths(): void {
    const { names } = this.model;
    for (const path of names.references) {
      const { steps, rest } = names.trailOf(path);
      const from = steps.length > 0 ? names.moduleOf(path) : names.root;
      for (const step of steps) this.reach(step, from);
      const target = steps.at(-1)?.target;
      if (target?.kind === 'item' && !isWithin(from, target.item.module)) this.addUseOfType(target.item, rest, path, from);
    }
    for (const entry of names.imports) {
      for (const { steps } of names.trailsOfImport(entry).values()) for (const step of steps) this.reach(step, entry.module);
      if (visibilityOf(entry.declaration)) this.require(entry.declaration);
    }
    for (const { node, block } of names.items) if (!block && visibilityOf(node)) this.require(node);
  }

  addMembers(): void {
    const { names } = this.model;
    const hidden = new Map<string, Node[]>();
    for (const member of this.privateMembers()) {
      const name = member.is('field_declaration', 'function_item') ? nameOf(member.get('name')) : String(positionOf(member));
      if (!hidden.get(name)?.push(member)) hidden.set(name, [member]);
    }
    if (hidden.size === 0) return;
    for (const access of this.crate.files.flatMap(({ tree }) => tree.root.descendants('field_expression', 'field_initializer', 'field_pattern', 'base_field_initializer'))) {
      const from = names.moduleOf(access);
      const isOutside = (member: Node): boolean => !isWithin(from, names.moduleOf(member));
      for (const member of this.membersMeantBy(access, hidden, isOutside)) if (isOutside(member)) this.require(member);
    }
  }

  private membersMeantBy(access: Node, hidden: ReadonlyMap<string, Node[]>, isOutside: (member: Node) => boolean): readonly Node[] {
    const { names, types } = this.model;
    if (access.is('base_field_initializer')) {
      const struct = access.parent?.parent?.child('name');
      return fieldsOf(struct && names.itemAt(struct)?.node);
    }
    const name = access.child('field') ?? access.child('name');
    const candidates = (name && hidden.get(nameOf(name)))?.filter(isOutside) ?? [];
    if (candidates.length === 0) return [];
    const callee = access.parent?.is('generic_function') ? access.parent : access;
    const call = callee.field === 'function' ? callee.parent : undefined;
    const known = call ? types.calleeOf(call) : types.fieldOf(access);
    // Where the type is unknown, any member of that name may be meant.
    return candidates.filter((member) => (known ? member === known.declaration : member.is('function_item') === (call !== undefined)));
  }

  /** Members in the root are visible everywhere. */
  private privateMembers(): Node[] {
    const { names } = this.model;
    const fields = names.items.filter((item) => item.kind === 'struct' && item.module.parent).flatMap((item) => fieldsOf(item.node));
    const methods = names.impls.filter((impl) => !impl.child('trait') && names.moduleOf(impl).parent).flatMap(methodsOf);
    return [...fields, ...methods].filter((member) => !isPublic(member));
  }

  /** A tuple struct's constructor needs all of its fields, and `Type::function` that function. */
  private addUseOfType(item: Item, [member]: readonly string[], path: Node, from: Module): void {
    const { names } = this.model;
    if (item.module.crate !== this.crate) return;
    if (member === undefined) {
      if (item.kind === 'struct' && path.is('identifier', 'scoped_identifier')) for (const field of fieldsOf(item.node)) this.require(field);
      return;
    }
    for (const method of this.inherentMethodsOf(item)) {
      if (nameOf(method.get('name')) === member && !isWithin(from, names.moduleOf(method))) this.require(method);
    }
  }

  private methodsByType: Map<Item | undefined, Node[]> | undefined;

  private inherentMethodsOf(type: Item): readonly Node[] {
    const { names } = this.model;
    if (!this.methodsByType) {
      this.methodsByType = new Map();
      for (const impl of names.impls.filter((each) => !each.child('trait'))) {
        const item = names.itemAt(impl.get('type'));
        this.methodsByType.set(item, [...(this.methodsByType.get(item) ?? []), ...methodsOf(impl)]);
      }
    }
    return this.methodsByType.get(type) ?? [];
  }

  private reach(step: PathStep, from: Module): void {
    if (step.module && !isWithin(from, step.module)) this.expose(step);
    else if (step.inner && step.via) this.reach(step.inner, step.via.module);
  }

  private expose(step: PathStep): void {
    if (step.module?.crate !== this.crate || step.block || step.target.kind === 'library') return;
    const item = step.target.kind === 'item' ? step.target.item : step.target.module.item;
    if (step.via) this.require(step.via.declaration);
    else if (item) this.require((item.owner ?? item).node);
    if (step.inner) this.expose(step.inner);
  }

  private require(declaration: Node): void {
    if (this.declarations.has(declaration)) return;
    this.declarations.add(declaration);
    const { names } = this.model;
    if (declaration.is('use_declaration')) {
      for (const entry of names.importsOf(declaration)) this.exposeImported(entry);
      return;
    }
    for (const type of typesShownBy(declaration)) {
      const item = names.itemAt(type);
      const isVisible = !item || item.block || item.module.crate !== this.crate || (!item.module.parent && this.hasPrivateRoot);
      if (!isVisible) this.require(item.node);
    }
    if (declaration.is('enum_item')) this.exposeVariants(declaration);
    if (declaration.is('struct_item')) {
      const item = names.itemOf(declaration);
      for (const member of [...fieldsOf(declaration), ...(item ? this.inherentMethodsOf(item) : [])]) if (isPublic(member)) this.require(member);
    }
  }

  /** Only what is public can be imported publicly. */
  private exposeImported(entry: Import): void {
    if (entry.name === undefined) return;
    for (const { steps } of this.model.names.trailsOfImport(entry).values()) for (const step of steps.slice(-1)) this.expose(step);
  }

  private exposeVariants(declaration: Node): void {
    const { names } = this.model;
    let next = declaration.nextSibling;
    while (next?.is('attribute_item')) next = next.nextSibling;
    const [first, second] = (next?.is('use_declaration') && names.importsOf(next)[0]?.segments) || [];
    if (next && first === 'self' && second === nameOf(declaration.get('name'))) this.require(next);
  }
}

export function isPublic(declaration: Node): boolean {
  const isTupleField = declaration.parent?.is('ordered_field_declaration_list') ?? false;
  return isTupleField ? declaration.previousSibling?.is('visibility_modifier') ?? false : visibilityOf(declaration) === 'pub';
}

/** A tuple struct's fields are their types. */
function fieldsOf(struct: Node | undefined): Node[] {
  return struct?.child('body')?.children.filter((part) => part.is('field_declaration') || part.field === 'type') ?? [];
}

function positionOf(field: Node): number {
  return fieldsOf(field.parent?.parent).indexOf(field);
}

/** The types that a user of the declaration gets to see. */
function typesShownBy(declaration: Node): Node[] {
  if (declaration.is('mod_item')) return [];
  const types: Node[] = [];
  declaration.walk((node) => {
    if (node.is('type_identifier', 'scoped_type_identifier') && node.field !== 'name') types.push(node);
    const isHidden = node.is('block') || node.field === 'value' || (node.field === 'body' && node.parent?.is('struct_item'));
    return node === declaration || !isHidden;
  });
  return types;
}
