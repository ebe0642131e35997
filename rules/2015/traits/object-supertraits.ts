import {
  between,
  code,
  defineRule,
  pathSegments,
  spanning,
  type Edit,
  type Node,
} from '../../../src/rule-api/index.js';
import { traitsOfUnsizedTypes } from './sized-self.js';

/** Each needs `Self` to be sized, or takes it as a parameter. */
const NOT_FOR_OBJECTS = new Set(['Sized', 'Clone', 'Copy', 'Default', 'PartialEq', 'Eq', 'PartialOrd', 'Ord', 'Hash']);

function keepOnly(edit: Edit, bounds: Node, kept: readonly Node[]): void {
  if (kept.length > 0)
    edit.replace(
      bounds,
      kept.map((bound, index) => [index === 0 ? ': ' : ' + ', bound]),
    );
  else edit.remove(spanning(between(bounds.previousSibling ?? bounds, bounds), bounds));
}

export const objectSupertraits = defineRule({
  id: 'object-supertraits',
  retiredIn: '1.0-alpha',
  once: true,
  changesInterface: true,
  summary: 'A trait that is used as an object cannot require `Clone` or `Eq`. Each bound on it requires them instead.',
  example: {
    before: 'trait Shape: Clone {}\nfn draw<S: Shape>(shape: S, frame: &dyn Shape) {}',
    after: 'trait Shape {}\nfn draw<S: Shape + Clone>(shape: S, frame: &dyn Shape) {}',
  },
  visit: {
    trait_item(node, edit, context) {
      const { names } = context.model;
      const [bounds, item] = [node.child('bounds'), names.itemOf(node)];
      const isRefused = (bound: Node): boolean =>
        NOT_FOR_OBJECTS.has(pathSegments(bound).at(-1)?.text ?? '') && !names.itemAt(bound, 'type');
      const moved = bounds?.namedChildren.filter(isRefused) ?? [];
      if (!bounds || !item || moved.length === 0 || !context.shared(traitsOfUnsizedTypes).objects.has(node)) return;
      keepOnly(
        edit,
        bounds,
        bounds.namedChildren.filter((bound) => !isRefused(bound)),
      );
      for (const path of names.referencesTo(item)) {
        const bound = path.parent?.is('generic_type') ? path.parent : path;
        const list = bound.parent?.is('trait_bounds') ? bound.parent : undefined;
        const subtrait = list?.parent?.is('trait_item') ? list.parent : undefined;
        if (!list || (subtrait && context.shared(traitsOfUnsizedTypes).objects.has(subtrait))) continue;
        const missing = moved.filter(({ text }) => !list.namedChildren.some((other) => other.text === text));
        edit.after(
          bound,
          missing.map(({ text }) => code` + ${text}`),
        );
      }
    },
  },
});
