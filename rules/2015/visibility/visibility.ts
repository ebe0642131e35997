import { defineRule, isBefore, MODERN } from '../../../src/rule-api/index.js';
import { isPublic, publicDeclarations } from './demands.js';

export const visibility = defineRule({
  id: 'visibility',
  retiredIn: '1.0-alpha',
  once: true,
  summary: 'What another module uses, or a public signature shows, is marked `pub`. Privacy used to be laxer.',
  example: { before: 'mod m { fn area() {} }\nfn main() { m::area() }', after: 'mod m { pub fn area() {} }\nfn main() { m::area() }' },
  visit: {
    source_file: (_, edit, context) => {
      const { crate, file } = context;
      for (const declaration of context.shared(publicDeclarations)) {
        const owner = crate.fileOf(declaration.tree);
        // A module that another crate shares is already upgraded, and so is not visited itself.
        const isOurs = owner === file || (file === crate.root && owner.isUpgraded === true && !isBefore(owner.release, MODERN));
        if (isOurs && !isPublic(declaration)) edit.before(declaration, 'pub ');
      }
    },
  },
});
