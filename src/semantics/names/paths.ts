import type { Node } from '../../syntax/node.js';

/** The names in a path, without type arguments or a leading `::`. Empty if the node is not a plain path. */
export function pathSegments(path: Node): Node[] {
  switch (path.type) {
    case 'scoped_identifier':
    case 'scoped_type_identifier': {
      const prefix = path.child('path');
      const head = prefix ? pathSegments(prefix) : [];
      return prefix && head.length === 0 ? [] : [...head, path.get('name')];
    }
    case 'generic_type':
    case 'generic_type_with_turbofish':
      return pathSegments(path.get('type'));
    case 'generic_function':
      return pathSegments(path.get('function'));
    default:
      return isName(path) ? [path] : [];
  }
}

export function isName(node: Node): boolean {
  return NAMES.has(node.type);
}

const NAMES = new Set([
  'identifier', 'type_identifier', 'shorthand_field_identifier', 'primitive_type', 'self', 'super', 'crate',
]);
