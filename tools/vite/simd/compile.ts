import MagicString, { type SourceMap } from 'magic-string';
import type { ESTree } from 'vite';
import { isFunction, Module, untyped, type FunctionNode, type Node } from '../module.ts';
import { MARK, Printer } from './printer.ts';
import { directiveOf } from './rules.ts';

/** A file without one of these has nothing to compile. */
export const MENTION = /defineSimd|use simd/;

/** The property under which the engine looks for the compiled form of a function. */
const KEY = `'able-ecs.simd'`;

/** The first statement after the directives. */
const firstOf = (statements: readonly Node[]): Node =>
  statements.find((each) => !('directive' in each && each.directive))!;

/** Whether a callee is `defineSimd`: imported under any name, read from a namespace, or destructured. */
function isDefineSimd(module: Module, callee: Node): boolean {
  const meaning = module.meaningOf(callee);
  let name: Node | undefined;
  if (meaning.type === 'ImportSpecifier') name = meaning.imported;
  if (meaning.type === 'MemberExpression' && !meaning.computed) name = meaning.property;
  if (meaning.type === 'Property') name = meaning.key;
  return name?.type === 'Identifier' && name.name === 'defineSimd';
}

/** Puts the compiled form in place of a kernel's function, each statement where its source was. */
function replaceKernel(module: Module, code: MagicString, node: FunctionNode): void {
  const [first, ...marked] = `{ ${KEY}: ${new Printer(module, node).print()} }`.split(MARK);
  const pieces = new Map([[node.start, first]]);
  for (let i = 0; i < marked.length; i += 2) pieces.set(+marked[i], (pieces.get(+marked[i]) ?? '') + marked[i + 1]);
  const starts = [...pieces.keys(), node.end];
  for (const [i, text] of [...pieces.values()].entries()) {
    const lines = module.source.slice(starts[i], starts[i + 1]).replace(/[^\n]/g, '');
    code.update(starts[i], starts[i + 1], text + lines);
  }
}

/** Leaves a marked function as it is, and hangs its compiled form on it. */
function attachCompiled(module: Module, code: MagicString, node: FunctionNode, directive: Node): void {
  const compiled = new Printer(module, node)
    .print()
    .split(MARK)
    .filter((_, i) => i % 2 === 0)
    .join('');
  const attach = ['globalThis.Object.assign(', `, { ${KEY}: ${compiled} })`];
  const parent = module.parentOf(node);
  // With the directive gone, compiling again changes nothing.
  code.remove(directive.start, directive.end);
  if (node.type === 'FunctionDeclaration' && node.id) {
    // A declaration is hoisted, so a kernel above it may call it.
    const block = parent.type.startsWith('Export') ? module.parentOf(parent) : parent;
    const statements = (block.type === 'SwitchCase' ? block.consequent : (block as { body: Node[] }).body) as Node[];
    const first = firstOf(statements);
    code.appendLeft(first.start, `;${attach.join(node.id.name)}; `);
    return;
  }
  const isMethod = parent.type === 'Property' && parent.method;
  if (parent.type === 'MethodDefinition' || (parent.type === 'Property' && parent.kind !== 'init')) {
    module.refuse(node, `'use simd' is in a method of a class, or an accessor. Make it a function`);
  }
  code.prependRight(node.start, isMethod ? `: ${attach[0]}function ` : attach[0]);
  code.appendLeft(node.end, attach[1] + (node.type === 'FunctionDeclaration' ? ';' : ''));
}

/** Imports what compiled code calls. */
function bringSyntax(module: Module, code: MagicString): void {
  const name = `${module.prefix}Syntax`;
  const [program] = module.nodes as ESTree.Program[];
  const isCommon = module.names.has('require') && !program.body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const first = firstOf(program.body);
  const line = isCommon
    ? `const ${name} = require('able-ecs').simdSyntax;`
    : `import { simdSyntax as ${name} } from 'able-ecs';`;
  code.prependLeft(first.start, `;${line} `);
}

/**
 * Compiles each `defineSimd` of a file, and each function marked `'use simd'`. Null if it has none. Every line keeps its
 * number. `label` names the file in errors.
 */
export function compileSimd(source: string, id: string, label: string): { code: string; map: SourceMap } | null {
  if (!MENTION.test(source)) return null;
  const module = new Module(source, id, label);
  const code = new MagicString(source);
  const kernels = new Set<Node>();
  for (const node of module.nodes) {
    if (node.type === 'CallExpression' && node.arguments[2] && isDefineSimd(module, node.callee)) {
      kernels.add(untyped(node.arguments[2]));
    }
    if (!isFunction(node)) continue;
    const directive = directiveOf(node);
    if (kernels.has(node)) replaceKernel(module, code, node);
    else if (directive) attachCompiled(module, code, node, directive);
  }
  if (!code.hasChanged()) return null;
  bringSyntax(module, code);
  return { code: code.toString(), map: code.generateMap({ hires: 'boundary', source: id }) };
}
