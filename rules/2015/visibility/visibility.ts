import { defineRule } from '../../../src/rule-api/index.js';
import { publicDeclarations } from './demands.js';
import { isPublic } from './members.js';

export const visibility = defineRule({
  id: 'visibility',
  retiredIn: '1.0',
  once: true,
  summary: 'What another module uses, or a public signature shows, is marked `pub`. Privacy used to be laxer.',
  example: {
    before: 'mod m { fn area() {} }\nfn main() { m::area() }',
    after: 'mod m { pub fn area() {} }\nfn main() { m::area() }',
  },
  visit: {
    source_file(_, edit, { crate, file, shared }) {
      for (const declaration of shared(publicDeclarations)) {
        const owner = crate.fileOf(declaration.tree);
        // A module that another crate shares is already upgraded, and so is not visited itself.
        const isOurs = owner === file || (file === crate.root && owner.isUpgraded === true);
        if (isOurs && !isPublic(declaration)) edit.before(declaration, 'pub ');
      }
    },
  },
});
