import { parseSync, type ESTree } from 'vite';

export type Node = ESTree.Node;
export type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;
export type Identifier = Extract<Node, { type: 'Identifier' }>;

const TYPED = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
];

export const isFunction = (node: Node): node is FunctionNode =>
  /^(?:Arrow)?Function(?:Declaration|Expression)$/.test(node.type);

export const contains = (outer: Node, inner: Node): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** An expression without the types that are asserted of it. */
export function untyped(node: Node): Node {
  return TYPED.includes(node.type) ? untyped((node as ESTree.TSAsExpression).expression) : node;
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((child): child is Node => typeof child?.type === 'string');
}

/** The variables that a pattern declares or assigns. */
export function namesIn(pattern: Node | null | undefined): Identifier[] {
  const node = pattern && untyped(pattern);
  if (node?.type === 'Identifier') return [node];
  if (node?.type === 'AssignmentPattern') return namesIn(node.left);
  if (node?.type === 'Property') return namesIn(node.value);
  if (node?.type === 'RestElement') return namesIn(node.argument);
  return node?.type === 'ObjectPattern' || node?.type === 'ArrayPattern' ? childrenOf(node).flatMap(namesIn) : [];
}

/** The variables that a statement adds to its block. */
function declaredBy(node: Node | null): Identifier[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => namesIn(id));
  if (node?.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local);
  if (node?.type === 'ExportNamedDeclaration' || node?.type === 'ExportDefaultDeclaration')
    return declaredBy(node.declaration);
  return node && /^(?:Function|Class|TSEnum|TSModule)Declaration$/.test(node.type)
    ? namesIn((node as ESTree.Function).id)
    : [];
}

function declaredIn(scope: Node): Identifier[] {
  if (isFunction(scope)) return scope.params.flatMap(namesIn);
  return scope.type === 'CatchClause' ? namesIn(scope.param) : childrenOf(scope).flatMap(declaredBy);
}

/** A parsed file, and what its names refer to. */
export class Module {
  /** Parents first. Empty if the file has a syntax error, which Vite reports. */
  readonly nodes: Node[] = [];
  /** Of its variables, imports and properties. */
  readonly names: ReadonlySet<string>;
  readonly source: string;
  /** Starts each name that compiled code adds. The source does not hold it. */
  readonly prefix: string = '$simd';
  readonly #id: string;
  readonly #label: string;
  readonly #parents = new Map<Node, Node>();
  readonly #scopes = new Map<Node, Identifier[]>();
  readonly #assigned: Set<Identifier | undefined>;

  constructor(source: string, id: string, label: string) {
    [this.source, this.#id, this.#label] = [source, id, label];
    while (source.includes(this.prefix)) this.prefix += '_';
    const lang = (/\.[cm]?(tsx?)(?:\?|$)/.exec(id)?.[1] ?? 'jsx') as 'ts' | 'tsx' | 'jsx';
    const { program, errors } = parseSync(id, source, { lang, preserveParens: false });
    if (errors.length === 0) this.nodes.push(program);
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) {
        this.#parents.set(child, node);
        this.nodes.push(child);
      }
    }
    this.names = new Set(this.nodes.flatMap((node) => (node.type === 'Identifier' ? node.name : [])));
    const targets = this.nodes.flatMap((node) =>
      namesIn(
        node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' ? node.argument : null,
      ),
    );
    this.#assigned = new Set(targets.map((target) => this.declarationOf(target)));
  }

  parentOf(node: Node): Node {
    return this.#parents.get(node)!;
  }

  /** Where a name is declared. Undefined for a global. */
  declarationOf(use: Identifier): Identifier | undefined {
    for (let scope = this.#parents.get(use); scope; scope = this.#parents.get(scope)) {
      if (!this.#scopes.has(scope)) this.#scopes.set(scope, declaredIn(scope));
      const found = this.#scopes.get(scope)!.find(({ name }) => name === use.name);
      if (found) return found;
    }
    return undefined;
  }

  isReassigned(declaration: Identifier): boolean {
    return this.#assigned.has(declaration);
  }

  /** What a name stands for, as far as this file tells: an import, a function, or the value of a constant. */
  meaningOf(expression: Node, depth = 0): Node {
    const node = untyped(expression);
    const declaration = node.type === 'Identifier' && depth < 10 && this.declarationOf(node);
    if (!declaration) return node;
    const owner = this.parentOf(declaration);
    if (owner.type === 'VariableDeclarator' && owner.init) return this.meaningOf(owner.init, depth + 1);
    return isFunction(owner) && owner.id !== declaration ? node : owner;
  }

  /** Such as `src/scene.ts:12`. */
  placeOf(node: Node): string {
    return `${this.#label}:${this.#linesBefore(node).length}`;
  }

  /** Throws an error that Vite shows with its place. */
  refuse(node: Node, reason: string): never {
    const lines = this.#linesBefore(node);
    const loc = { file: this.#id, line: lines.length, column: lines.at(-1)!.length };
    const message = `Cannot compile a kernel: ${reason} (${this.placeOf(node)}).`;
    throw Object.assign(new Error(message), { code: 'BAD_KERNEL', id: this.#id, loc });
  }

  #linesBefore({ start }: Node): string[] {
    return this.source.slice(0, start).split('\n');
  }
}
