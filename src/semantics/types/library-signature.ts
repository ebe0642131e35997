import type { LibrarySignature, ReceiverMode } from './library-table.js';
import { NEVER, UNIT, UNKNOWN, libraryType, primitiveNamed, referenceTo, type Type } from './type.js';

const TOKEN = /\w+(?:::\w+)*|->|\.\.|\S/g;

/** The names that a row's signature starts with, and the rest of it. */
export function splitSignature(signature: string): { names: string[]; rest: string } {
  const end = signature.search(/[(<]|: /);
  if (end === -1) return { names: signature.split(' | '), rest: ': _' };
  return { names: signature.slice(0, end).split(' | '), rest: signature.slice(end) };
}

/** Reads the notation that `LibraryRow` describes. A mistake in a table throws. */
class SignatureReader {
  private readonly tokens: readonly string[];
  private position = 0;

  constructor(private readonly text: string) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  signature(): LibrarySignature {
    const typeParameters = this.accept('<') ? this.list('>', () => this.next()) : [];
    if (this.accept(':')) return { typeParameters, isVariadic: false, result: this.type() };
    this.expect('(');
    const receiver = this.receiver();
    let isVariadic = false;
    const parameters = this.list(')', () => {
      isVariadic = this.accept('..');
      return isVariadic ? [] : [this.parameter()];
    }).flat();
    return { typeParameters, receiver, parameters, isVariadic, result: this.result() };
  }

  type(): Type {
    const token = this.next();
    switch (token) {
      case '_':
        return UNKNOWN;
      case '!':
        return NEVER;
      case '&': {
        const isMutable = this.accept('mut');
        return referenceTo(this.type(), isMutable);
      }
      case '*':
        return { kind: 'pointer', isMutable: this.next() === 'mut', target: this.type() };
      case '(':
        return { kind: 'tuple', elements: this.list(')', () => this.type()) };
      case '[':
        return this.sequence();
      case '|':
        return { kind: 'function', form: 'impl', trait: 'FnMut', ...this.callable('|') };
      case 'proc':
        this.expect('(');
        return { kind: 'function', form: 'impl', trait: 'FnOnce', captures: 'owned', ...this.callable(')') };
      case 'Fn':
      case 'FnMut':
      case 'FnOnce':
        this.expect('(');
        return { kind: 'function', form: 'impl', trait: token, ...this.callable(')') };
      case 'fn':
        this.expect('(');
        return { kind: 'function', form: 'pointer', ...this.callable(')') };
      case 'dyn':
      case 'impl':
        return this.object(token === 'impl');
      default:
        return this.named(token);
    }
  }

  private named(name: string): Type {
    if (/^(?:[A-Z]|Self)$/.test(name)) return { kind: 'parameter', name };
    if (!/^\w/.test(name)) throw new Error(`unexpected ${name} in the library signature ${this.text}`);
    return primitiveNamed(name) ?? libraryType(name, ...(this.accept('<') ? this.list('>', () => this.type()) : []));
  }

  private object(isOpaque: boolean): Type {
    const trait = this.type();
    if (trait.kind === 'function') return { ...trait, form: isOpaque ? 'impl' : 'dyn' };
    return trait.kind === 'named' ? { kind: 'object', trait, isOpaque } : UNKNOWN;
  }

  private sequence(): Type {
    const element = this.type();
    const length = this.accept(';') ? this.next() : undefined;
    this.expect(']');
    return length === undefined ? { kind: 'slice', element } : { kind: 'array', element, length };
  }

  private callable(closer: string): { parameters: Type[]; result: Type } {
    return { parameters: this.list(closer, () => this.parameter().type), result: this.result() };
  }

  private receiver(): ReceiverMode | undefined {
    const start = this.position;
    const mode = this.accept('&') ? (this.accept('mut') ? 'mutable' : 'reference') : 'value';
    if (this.accept('self')) {
      this.accept(',');
      return mode;
    }
    this.position = start;
    return undefined;
  }

  private parameter(): { name?: string; type: Type } {
    if (this.tokens[this.position + 1] !== ':') return { type: this.type() };
    const name = this.next();
    this.next();
    return { name, type: this.type() };
  }

  private result(): Type {
    return this.accept('->') ? this.type() : UNIT;
  }

  private list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      this.accept(',');
    }
    return items;
  }

  private accept(token: string): boolean {
    if (this.tokens[this.position] !== token) return false;
    this.position++;
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw new Error(`expected ${token} in the library signature ${this.text}`);
  }

  private next(): string {
    const token = this.tokens[this.position++];
    if (token === undefined) throw new Error(`the library signature ${this.text} ends too soon`);
    return token;
  }
}

/** Reads what follows the names in a row. */
export function parseSignature(text: string): LibrarySignature {
  return new SignatureReader(text).signature();
}

const parsedTypes = new Map<string, Type>();

export function parseLibraryType(text: string): Type {
  let type = parsedTypes.get(text);
  if (!type) parsedTypes.set(text, (type = new SignatureReader(text).type()));
  return type;
}
