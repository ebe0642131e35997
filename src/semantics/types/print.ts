import type { FunctionType, NamedType, Type } from './type.js';

/** Spells a type as Rust, unless part of it is unknown or has no name. */
export function printType(type: Type, pathOf: (named: NamedType) => string): string | undefined {
  let isSpellable = true;

  const list = (types: readonly Type[]): string => types.map(print).join(', ');

  function printFunction({ form, trait, parameters, result }: FunctionType): string {
    if (form === 'literal') isSpellable = false;
    const returns = result.kind === 'tuple' && result.elements.length === 0 ? '' : ` -> ${print(result)}`;
    return `${trait ? `${form} ${trait}` : 'fn'}(${list(parameters)})${returns}`;
  }

  function print(part: Type): string {
    switch (part.kind) {
      case 'primitive':
      case 'parameter':
        if (part.name === '{integer}') isSpellable = false;
        return part.name;
      case 'never':
        return '!';
      case 'tuple':
        return `(${list(part.elements)}${part.elements.length === 1 ? ',' : ''})`;
      case 'reference':
        return `&${part.isMutable ? 'mut ' : ''}${print(part.target)}`;
      case 'pointer':
        return `*${part.isMutable ? 'mut' : 'const'} ${print(part.target)}`;
      case 'slice':
        return `[${print(part.element)}]`;
      case 'array':
        if (part.length === undefined) isSpellable = false;
        return `[${print(part.element)}; ${part.length}]`;
      case 'named':
        if (part.name === 'Iterator' && !part.declaration) isSpellable = false;
        return pathOf(part) + (part.arguments.length > 0 ? `<${list(part.arguments)}>` : '');
      case 'object':
        return `${part.isOpaque ? 'impl' : 'dyn'} ${print(part.trait)}`;
      case 'function':
        return printFunction(part);
      default:
        isSpellable = false;
        return '_';
    }
  }

  const text = print(type);
  return isSpellable ? text : undefined;
}
