import {
  UNKNOWN,
  cellContentOf,
  elementOf,
  isFloat,
  isInteger,
  isText,
  isUnsized,
  mapParts,
  partsOf,
  pointeeOf,
  primitive,
  type FunctionType,
  type Type,
  type TypeVariable,
} from './type.js';

export function freshVariable(family?: TypeVariable['family']): TypeVariable {
  return { kind: 'variable', family };
}

/** Follows variables to their value, at the top only. */
export function known(type: Type): Type {
  while (type.kind === 'variable' && type.value) type = type.value;
  return type;
}

/** The type with every variable replaced, for when inference is over. */
export function settled(type: Type): Type {
  const value = known(type);
  if (value.kind !== 'variable') return mapParts(value, settled);
  if (value.family === 'integer') return primitive(value.isTainted ? '{integer}' : 'isize');
  return value.family === 'float' ? primitive('f64') : value.signature ? settled(value.signature) : UNKNOWN;
}

export function isNumeric(type: Type): boolean {
  return type.kind === 'variable' ? type.family !== undefined : isInteger(type) || isFloat(type);
}

/** What a pointer or cell holds. */
export function contentOf(type: Type): Type | undefined {
  return pointeeOf(type) ?? cellContentOf(type);
}

/** The type behind all pointers and cells. */
export function coreOf(type: Type): Type {
  const value = known(type);
  const content = contentOf(value);
  return content ? coreOf(content) : value;
}

/** Do the two types start with the same constructor? */
export function haveSameHead(left: Type, right: Type): boolean {
  switch (left.kind) {
    case 'primitive':
      return right.kind === 'primitive' && left.name === right.name;
    case 'named':
    case 'parameter':
      return right.kind === left.kind && left.declaration === right.declaration && left.name === right.name;
    case 'object':
      return right.kind === 'object' && haveSameHead(left.trait, right.trait);
    case 'tuple':
      return right.kind === 'tuple' && left.elements.length === right.elements.length;
    default:
      return left.kind === right.kind;
  }
}

/** Makes two types equal where no conversion can come between them. A difference in pointers is looked through. */
export function unify(left: Type, right: Type): void {
  const [first, second] = [known(left), known(right)];
  if (first === second) return;
  if (first.kind === 'variable') bind(first, second);
  else if (second.kind === 'variable') bind(second, first);
  else if (first.kind === 'unknown' || second.kind === 'unknown') [first, second].forEach(taint);
  else {
    if (differInForm(first, second)) reviseEither(left, right);
    relate(first, second);
  }
}

/** Relates two types that may differ by borrows, boxes and owned forms. */
export function relate(left: Type, right: Type): void {
  const [first, second] = [known(left), known(right)];
  if (
    first.kind === 'variable' ||
    second.kind === 'variable' ||
    first.kind === 'unknown' ||
    second.kind === 'unknown'
  ) {
    unify(first, second);
    return;
  }
  const [firstContent, secondContent] = [contentOf(first), contentOf(second)];
  if (!firstContent && !secondContent) relateCores(first, second);
  else if (!firstContent || !secondContent) relate(firstContent ?? first, secondContent ?? second);
  else if (haveSameHead(first, second) || pointerDepth(first) === pointerDepth(second)) {
    const isExact = first.kind === 'named' && haveSameHead(first, second);
    const isUnsizing = isUnsized(known(firstContent)) || isUnsized(known(secondContent));
    (isExact && !isUnsizing ? unify : relate)(firstContent, secondContent);
  } else if (pointerDepth(first) > pointerDepth(second)) relate(firstContent, second);
  else relate(first, secondContent);
}

function pointerDepth(type: Type): number {
  const content = contentOf(known(type));
  return content ? 1 + pointerDepth(content) : 0;
}

function relateCores(first: Type, second: Type): void {
  const [firstElement, secondElement] = [elementOf(first), elementOf(second)];
  if (firstElement && secondElement) unify(firstElement, secondElement);
  else if (first.kind === 'function' && second.kind === 'function') relateSignatures(first, second);
  else if (haveSameHead(first, second)) {
    const others = partsOf(second);
    partsOf(first).forEach((part, index) => unify(part, others[index] ?? UNKNOWN));
  }
}

/** A function can be wrapped to take its arguments in another way, so parameters relate loosely. */
function relateSignatures(first: FunctionType, second: FunctionType): void {
  first.parameters.forEach((parameter, index) => relate(parameter, second.parameters[index] ?? UNKNOWN));
  unify(first.result, second.result);
}

export function bind(variable: TypeVariable, value: Type): void {
  if (value.kind === 'unknown') variable.isTainted = true;
  else if (value.kind === 'variable') merge(variable, value);
  else if (variable.family && !isNumeric(value)) {
    const content = contentOf(value);
    if (content) unify(variable, content);
  } else if (value.kind !== 'never' && !occursIn(variable, value)) {
    variable.value = value;
    if (variable.signature) relate(variable.signature, value);
  }
}

/** Like `bind`, but the variable follows the type when that is revised. */
export function link(variable: TypeVariable, type: Type): void {
  const value = known(type);
  bind(variable, value);
  if (variable.value === value && value.kind !== 'variable') variable.value = type;
}

function merge(variable: TypeVariable, into: TypeVariable): void {
  if (variable === into) return;
  variable.value = into;
  into.family ??= variable.family;
  into.signature ??= variable.signature;
  into.isTainted ||= variable.isTainted;
  into.isSubtractedFrom ||= variable.isSubtractedFrom;
  into.isSized ||= variable.isSized;
}

function occursIn(variable: TypeVariable, type: Type): boolean {
  return (
    type === variable ||
    (type.kind === 'variable'
      ? type.value !== undefined && occursIn(variable, type.value)
      : partsOf(type).some((part) => occursIn(variable, part)))
  );
}

export function taint(type: Type): void {
  const value = known(type);
  if (value.kind === 'variable') value.isTainted = true;
  else partsOf(value).forEach(taint);
}

/** The variable through which the type is known, if its value may still be replaced. */
export function tentativeVariableOf(type: Type): TypeVariable | undefined {
  for (let link = type; link.kind === 'variable' && link.value; link = link.value) {
    if (link.isTentative) return link;
  }
  return undefined;
}

export function isRevised(type: Type): boolean {
  return type.kind === 'variable' && type.value !== undefined && (type.isRevised === true || isRevised(type.value));
}

/** Replaces a tentative type. The expression that suggested it will then be converted. */
export function revise(type: Type, value: Type): boolean {
  const variable = tentativeVariableOf(type);
  if (!variable || occursIn(variable, value)) return false;
  variable.value = value;
  variable.isTentative = false;
  variable.isRevised = true;
  return true;
}

function reviseEither(left: Type, right: Type): void {
  const isRightBorrowed = known(right).kind === 'reference' && known(left).kind !== 'reference';
  const [first, second] = isRightBorrowed ? [right, left] : [left, right];
  if (!revise(first, known(second))) revise(second, known(first));
}

/** Are these one type in two forms, such as `&T` and `T`, `&str` and `String`, or a closure and a boxed one? */
export function differInForm(first: Type, second: Type): boolean {
  if (first.kind === 'function' && second.kind === 'function') {
    return first.form !== second.form && (first.form === 'pointer' || second.form === 'pointer');
  }
  if (haveSameHead(first, second)) {
    if (first.kind !== 'reference' || second.kind !== 'reference') return false;
    return differInForm(known(first.target), known(second.target));
  }
  if (first.kind === 'variable' || second.kind === 'variable')
    return isNumeric(first) !== isNumeric(second) && isNumeric(coreOf(first)) && isNumeric(coreOf(second));
  return haveSameCore(coreOf(first), coreOf(second));
}

function haveSameCore(first: Type, second: Type): boolean {
  if (first.kind === 'variable' || second.kind === 'variable') return isNumeric(first) && isNumeric(second);
  if (first.kind === 'unknown') return false;
  return (
    haveSameHead(first, second) ||
    (isText(first) && isText(second)) ||
    (elementOf(first) !== undefined && elementOf(second) !== undefined)
  );
}
