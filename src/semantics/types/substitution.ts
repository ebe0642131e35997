import type { Node } from '../../syntax/node.js';
import { mapParts, type ParameterType, type Type } from './type.js';

/** Types for type parameters. A parameter that has none yet gets one from `supply`, or stays. */
export class Substitution {
  private readonly values = new Map<Node | string, { readonly name: string; readonly type: Type }>();

  constructor(private readonly supply?: (parameter: ParameterType) => Type | undefined) {}

  static of(parameters: readonly ParameterType[], types: readonly Type[]): Substitution {
    return new Substitution().setAll(parameters, types);
  }

  get byName(): Map<string, Type> {
    return new Map([...this.values.values()].map(({ name, type }) => [name, type]));
  }

  /** A copy that supplies the missing types. */
  completedBy(supply: (parameter: ParameterType) => Type | undefined): Substitution {
    const completed = new Substitution(supply);
    for (const [key, value] of this.values) completed.values.set(key, value);
    return completed;
  }

  get(parameter: ParameterType): Type | undefined {
    return this.values.get(parameter.declaration ?? parameter.name)?.type;
  }

  set(parameter: ParameterType, type: Type): this {
    this.values.set(parameter.declaration ?? parameter.name, { name: parameter.name, type });
    return this;
  }

  setAll(parameters: readonly ParameterType[], types: readonly Type[]): this {
    parameters.forEach((parameter, index) => {
      const type = types[index];
      if (type) this.set(parameter, type);
    });
    return this;
  }

  readonly apply = (type: Type): Type => {
    if (type.kind !== 'parameter') return mapParts(type, this.apply);
    const value = this.get(type);
    if (value) return value;
    const supplied = this.supply?.(type);
    if (supplied) this.set(type, supplied);
    return supplied ?? type;
  };
}
