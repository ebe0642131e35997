import {
  appendItems,
  braced,
  code,
  declaredTypeOf,
  defineRule,
  shiftLines,
  spanning,
} from '../../src/rule-api/index.js';

export const resource = defineRule({
  id: 'resource',
  retiredIn: '0.3',
  summary: 'A `resource` becomes a tuple struct, and its body the `Drop` impl.',
  example: {
    before: 'resource file(fd: i32) { close(fd); }',
    after: 'struct file(i32);\n\nimpl Drop for file {\n    fn drop(&mut self) { close(self.0); }\n}',
  },
  visit: {
    resource_item(node, edit, { model }) {
      const [parameter] = node.get('parameters').namedChildren;
      if (!parameter) return;
      const body = node.get('body');
      const generics = node.child('type_parameters') ?? '';
      const [name] = parameter.get('pattern').descendants('identifier');
      for (const use of name ? model.names.usesOf(name) : []) edit.replace(use, 'self.0');
      shiftLines(edit, body, body, node.indentation, node.indentation + node.tree.indentUnit);
      edit.replace(spanning(node, body), code`struct ${node.get('name')}${generics}(${parameter.get('type')});`);
      const header = code`impl${generics} Drop for ${declaredTypeOf(node)}`;
      appendItems(edit, node, [braced(header, [code`fn drop(&mut self) ${body}`], node)]);
    },
  },
});
