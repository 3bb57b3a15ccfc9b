// What the source alone shows that a kernel cannot do. The rest is refused when the kernel is defined.
import {
  contains,
  isFunction,
  untyped,
  type FunctionNode,
  type Identifier,
  type Module,
  type Node,
} from '../module.ts';

const MATH =
  'abs acos asin atan atan2 ceil cos exp floor fround hypot imul log log10 log2 max min pow round sign sin sqrt tan tanh trunc'.split(
    ' ',
  );
/** The functions that have a counterpart in a kernel, under the same name. */
export const BUILT_IN = [...MATH, 'clamp', 'lerp'];
const GLOBALS = ['Math', 'Number', 'Boolean'];

const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [/^(?:For|While|DoWhile)/, 'it has a loop. Write the steps out, or use world.each'],
  [/^Switch/, 'it has a switch. Use if and else'],
  [/Function/, `it holds a function. Move that out, and start it with 'use simd'`],
  [/^(?:Throw|Try)/, 'it throws or catches. Set a field, and check that in a system'],
  [/^Template/, 'it builds text. Use world.each'],
  [/^VariableDeclaration/, 'it has a variable that is neither let nor const. Use one of those'],
];

/** The directive of a function that a kernel may call. */
export function directiveOf(node: FunctionNode): Node | undefined {
  const statements = node.body?.type === 'BlockStatement' ? node.body.body : [];
  return statements.find((statement) => 'directive' in statement && statement.directive === 'use simd');
}

export function refuseSyntax(module: Module, node: Node): never {
  const [text] = module.source.slice(node.start, Math.min(node.end, node.start + 40)).split(/\r?\n/);
  const general = `it has \`${text}\`. Keep to arithmetic on fields, or use world.each`;
  return module.refuse(node, REMEDIES.find(([type]) => type.test(node.type))?.[1] ?? general);
}

/** A call is made once, as the kernel is defined, so only one without effects gives what it seems to. */
export function checkCallee(module: Module, callee: Node): void {
  const target = module.meaningOf(callee);
  const name = module.source.slice(callee.start, callee.end);
  if (isFunction(target) && !directiveOf(target)) {
    module.refuse(callee, `it calls ${name}. Start that function with 'use simd', or call it outside the kernel`);
  }
  const owner = target.type === 'MemberExpression' ? untyped(target.object) : target;
  if (owner.type !== 'Identifier' || module.declarationOf(owner)) return;
  const property = target.type === 'MemberExpression' && !target.computed ? (target.property as Identifier).name : null;
  if (owner.name === 'Math' && property && !MATH.includes(property)) {
    const remedy = property === 'random' ? 'Put random numbers in a field or a resource' : `Use ${MATH.join(', ')}`;
    module.refuse(callee, `it calls Math.${property}. ${remedy}`);
  }
  if (property ? owner.name !== 'Math' : !GLOBALS.includes(owner.name)) {
    module.refuse(callee, `it calls ${name}. Call that outside the kernel, or use world.each`);
  }
}

/** Whether a name is a variable that the function changes. One from outside it must never change. */
export function isVariable(module: Module, within: FunctionNode, use: Identifier): boolean {
  const declaration = module.declarationOf(use);
  if (use.name === 'arguments') refuseSyntax(module, use);
  if (!declaration || !module.isReassigned(declaration)) return false;
  if (contains(within, declaration)) return true;
  return module.refuse(use, `${use.name} is outside the kernel, and changes. Keep it in a resource or a field`);
}
