import type { Node } from '../../syntax/node.js';
import type { Declarations } from './declarations.js';
import {
  elementOf,
  isPrimitive,
  libraryType,
  ownedFormOf,
  referenceTo,
  type ClosureTrait,
  type FunctionType,
  type Type,
} from './type.js';
import { callableParts, writtenType } from './written-types.js';

const SIGILS: Readonly<Record<string, string>> = { lambda: '@', sendfn: '~' };

/** The type that an old spelling means, if the node is one. */
export function oldWrittenType(declarations: Declarations, node: Node): Type | undefined {
  const inner = node.child('type');
  switch (node.type) {
    case 'owned_type':
    case 'managed_type':
    case 'storage_type': {
      const sigil = node.child('storage')?.text[1] ?? node.text[0] ?? '';
      const isMutable = node.find('mutable_specifier') !== undefined;
      if (inner && isPlainFunctionType(inner)) return closureBehind(sigil, callableParts(declarations, inner));
      return behindSigil(sigil, writtenType(declarations, inner), isMutable);
    }
    case 'reference_type':
      return inner && isPlainFunctionType(inner) && declarations.predates(node, '0.9')
        ? closureBehind('&', callableParts(declarations, inner))
        : undefined;
    case 'function_type':
    case 'block_type': {
      const sigil = sigilOf(node);
      return sigil === undefined ? undefined : closureBehind(sigil, callableParts(declarations, node));
    }
    case 'closure_type':
      return closureBehind('&', callableParts(declarations, node));
    case 'proc_type':
      return { ...callableParts(declarations, node), form: 'impl', trait: 'FnOnce', captures: 'owned' };
    case 'object_type':
      return writtenType(declarations, node.child('trait'));
    case 'record_type':
      return { kind: 'named', name: '{record}', declaration: node, arguments: [] };
    default:
      return undefined;
  }
}

function isPlainFunctionType(node: Node): boolean {
  return node.is('function_type') && !node.child('trait') && !node.child('sigil');
}

/** The sigil that an old closure type or literal has, or that its keyword stands for. */
export function sigilOf(closure: Node): string | undefined {
  const kind = closure.child('kind')?.text;
  return closure.child('sigil')?.text ?? (kind === undefined ? undefined : (SIGILS[kind] ?? '&'));
}

export function closureBehind(sigil: string, signature: Omit<FunctionType, 'form'>): Type {
  const trait: ClosureTrait = sigil === '&' ? 'FnMut' : 'Fn';
  if (sigil === '&') return { ...signature, form: 'impl', trait };
  return libraryType(sigil === '@' ? 'Rc' : 'Box', { ...signature, form: 'dyn', trait });
}

/** What `~`, `@`, `&` or a length makes of a type, or of the value of a literal. */
export function behindSigil(sigil: string, content: Type, isMutable: boolean): Type {
  const element = elementOf(content);
  const isSequence = content.kind === 'slice' || isPrimitive(content, 'str');
  switch (sigil) {
    case '~':
      return isSequence ? ownedFormOf(content) : libraryType('Box', content);
    case '@':
      return libraryType('Rc', isMutable ? libraryType('RefCell', ownedFormOf(content)) : content);
    case '&':
      return isSequence ? referenceTo(content) : content;
    default:
      return element ? { kind: 'array', element } : referenceTo(content);
  }
}
