import type { Node } from 'oxc-parser';
import { lastName, unwrap } from '../../scanners/javascript/names.ts';

/** An expression of the module, or an export of another. The name `*` is the whole module. */
export type Binding = Node | { type: 'Imported'; from: string; name: string };

/** The top level of a module, before anything is evaluated. */
export interface Declarations {
  names: Map<string, Binding>;
  exports: Map<string, { binding: Binding; offset: number }>;
  /** The modules of `export * from`. */
  reexports: string[];
}

export function readDeclarations(statements: readonly Node[]): Declarations {
  const found: Declarations = { names: new Map(), exports: new Map(), reexports: [] };
  const { names, exports } = found;

  function declare(node: Node | null): string[] {
    if (node?.type === 'FunctionDeclaration' && node.id) {
      names.set(node.id.name, node);
      return [node.id.name];
    }
    if (node?.type !== 'VariableDeclaration') return [];
    return node.declarations.flatMap(({ id, init }) => {
      if (id.type !== 'Identifier' || !init) return [];
      names.set(id.name, init);
      return id.name;
    });
  }

  function readCommonJs(node: Node): void {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return;
    const [holder, name] = [lastName(node.left.object), lastName(node.left)];
    const exported = { binding: node.right, offset: node.start };
    if (holder === 'module' && name === 'exports') exports.set('default', exported);
    else if (holder === 'exports' && name !== '__esModule') exports.set(name, exported);
  }

  for (const node of statements) {
    const offset = node.start;
    switch (node.type) {
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
          const name = specifier.type === 'ImportSpecifier' ? lastName(specifier.imported) : whole;
          names.set(specifier.local.name, { type: 'Imported', from: node.source.value, name });
        }
        break;
      case 'ExportDefaultDeclaration':
        exports.set('default', { binding: node.declaration, offset });
        break;
      case 'TSExportAssignment':
        exports.set('default', { binding: node.expression, offset });
        break;
      case 'ExportAllDeclaration': {
        const binding: Binding = { type: 'Imported', from: node.source.value, name: '*' };
        if (node.exported) exports.set(lastName(node.exported), { binding, offset });
        else found.reexports.push(node.source.value);
        break;
      }
      case 'ExportNamedDeclaration':
        if (node.exportKind === 'type') break;
        for (const name of declare(node.declaration)) {
          exports.set(name, { binding: names.get(name) ?? node, offset });
        }
        for (const { local, exported } of node.specifiers) {
          const from = node.source?.value;
          const binding: Binding = from ? { type: 'Imported', from, name: lastName(local) } : local;
          exports.set(lastName(exported), { binding, offset });
        }
        break;
      case 'ExpressionStatement':
        readCommonJs(unwrap(node.expression));
        break;
      default:
        declare(node);
    }
  }
  return found;
}
