import type { Node } from '../../syntax/node.js';
import type { Callee, Field } from './facts.js';
import type { LibraryTypeRow } from './library-table.js';
import { printType } from './print.js';
import { UNKNOWN, type Type } from './type.js';

/**
 * The types in a crate, inferred one function at a time, on demand. Inference is loose: a `T` where `&T` is expected,
 * or a `&str` for a `String`, is no error. `typeOf` then gives what is there and `expectedTypeOf` what is wanted.
 */
export class Types {
  /** The type of an expression, a pattern, a binding's name, a parameter, or a type as written. */
  typeOf(_node: Node): Type {
    return UNKNOWN;
  }

  /** The type that an expression's place asks for: a parameter, a field, a declared variable, a function's result. */
  expectedTypeOf(_expression: Node): Type {
    return UNKNOWN;
  }

  /** For a `call_expression`, or a path that names a function, a variant or a library constant. */
  calleeOf(_call: Node): Callee | undefined {
    return undefined;
  }

  /** For a `field_expression`, a `field_initializer` or a `field_pattern`. */
  fieldOf(_access: Node): Field | undefined {
    return undefined;
  }

  /** The types of the fields of a user's struct, or of all variants of an enum. */
  fieldTypesOf(_type: Type): readonly Type[] {
    return [];
  }

  /** The table row for a library type's path as written. */
  libraryTypeOf(_path: Node): LibraryTypeRow | undefined {
    return undefined;
  }

  /** Undefined when it cannot be told. A user's type is `Copy` if it can be and its release copied it implicitly. */
  isCopy(_type: Type): boolean | undefined {
    return undefined;
  }

  /** Whether it is `Clone`, or would be with derives on the user's types and bounds on type parameters. */
  isClonable(_type: Type): boolean | undefined {
    return undefined;
  }

  /** Is this a number literal whose type nothing decides? Literals that share one type have the same first literal. */
  firstUnconstrainedLiteral(_literal: Node): Node | undefined {
    return undefined;
  }

  /** Spells a type for use at a place, with absolute paths for the library. Undefined if it cannot be spelled. */
  print(type: Type, _place: Node): string | undefined {
    return printType(type, (named) => named.name);
  }
}
