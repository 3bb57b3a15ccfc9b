import type { ESTree } from 'vite';
import { childrenOf, namesIn, untyped, type FunctionNode, type Module, type Node } from '../module.ts';
import { BUILT_IN, checkCallee, isVariable, refuseSyntax } from './rules.ts';

/** Surrounds the offset in the source of the statement that follows. */
export const MARK = '\0';

const OPERATORS: Readonly<Record<string, string>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'raise',
  '<': 'less',
  '<=': 'atMost',
  '>': 'greater',
  '>=': 'atLeast',
  '==': 'equal',
  '===': 'equal',
  '&': 'bitAnd',
  '|': 'bitOr',
  '^': 'bitXor',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '>>>': 'shiftUnsigned',
};

const mayReturn = (node: Node): boolean => node.type === 'ReturnStatement' || childrenOf(node).some(mayReturn);

/** Writes a function as calls of the engine's `simdSyntax`, which record a kernel. */
export class Printer {
  readonly #module: Module;
  readonly #function: FunctionNode;
  /** The recorder's name. */
  readonly #$: string;

  constructor(module: Module, node: FunctionNode) {
    [this.#module, this.#function, this.#$] = [module, node, module.prefix];
  }

  print(): string {
    const { params, body, async, generator } = this.#function;
    if (async || generator) this.#module.refuse(this.#function, 'it is async or a generator. Make it a plain function');
    const $ = this.#$;
    const statements =
      body!.type === 'BlockStatement'
        ? this.#block(body!.body)
        : `${this.#at(body!)}${$}.return(${this.#value(body!)});`;
    return `(${$}, ${$}Given) => { ${this.#counterparts()}${this.#at(this.#function)}let [${this.#list(params)}] = ${$}Given; ${this.#cells(params)}${statements} }`;
  }

  /** A built-in function is told by its identity, so it may be renamed or passed on. Those that the file names will do. */
  #counterparts(): string {
    const named = BUILT_IN.filter((name) => this.#module.names.has(name)).map((name) => `${this.#$}Syntax.${name}`);
    return named.length > 0 ? `${this.#$}.counterparts.push(${named.join(', ')}); ` : '';
  }

  #place(node: Node): string {
    return JSON.stringify(this.#module.placeOf(node));
  }

  #at(node: Node): string {
    return `${MARK}${node.start}${MARK}${this.#$}.place = ${this.#place(node)}; `;
  }

  /** Turns the variables that were just declared into cells, if they are assigned to later. */
  #cells(patterns: readonly Node[]): string {
    const changing = patterns.flatMap(namesIn).filter((name) => this.#module.isReassigned(name));
    return changing.map(({ name }) => `${name} = ${this.#$}.cell(${name}); `).join('');
  }

  #block(statements: readonly Node[]): string {
    const end = statements.findIndex(mayReturn) + 1 || statements.length;
    const code = statements
      .slice(0, end)
      .map((statement) => this.#statement(statement))
      .join('');
    return end < statements.length
      ? `${code}${this.#$}Syntax.rest(${this.#$}, () => { ${this.#block(statements.slice(end))}}); `
      : code;
  }

  #statement(node: Node): string {
    const $ = this.#$;
    switch (node.type) {
      case 'EmptyStatement':
      case 'TSTypeAliasDeclaration':
      case 'TSInterfaceDeclaration':
        return '';
      case 'BlockStatement':
        return `{ ${this.#block(node.body)}} `;
      case 'ExpressionStatement':
        return node.directive ? '' : `${this.#at(node)}${this.#effect(node.expression)}; `;
      case 'ReturnStatement':
        return `${this.#at(node)}${$}.return(${node.argument ? this.#value(node.argument) : ''}); `;
      case 'IfStatement': {
        const sides = [node.consequent, node.alternate].map((side) => `() => { ${side ? this.#statement(side) : ''}}`);
        return `${this.#at(node)}${$}Syntax.branch(${$}, ${this.#value(node.test)}, ${sides.join(', ')}); `;
      }
      case 'VariableDeclaration':
        if (node.kind !== 'let' && node.kind !== 'const') break;
        return node.declarations.map((each) => this.#declaration(each, node.kind)).join('');
    }
    return refuseSyntax(this.#module, node);
  }

  #declaration(node: ESTree.VariableDeclarator, kind: string): string {
    const value = node.init ? ` = ${this.#value(node.init)}` : '';
    return `${this.#at(node)}${kind} ${this.#pattern(node.id)}${value}; ${this.#cells([node.id])}`;
  }

  /** An expression whose value is dropped, so that the sides of a branch need not agree in type. */
  #effect(expression: Node): string {
    const node = untyped(expression);
    const side = (each: Node | null): string => `() => { ${each ? this.#effect(each) : ''} }`;
    const branch = (test: Node, yes: Node | null, no: Node | null): string =>
      `${this.#$}Syntax.branch(${this.#$}, ${this.#value(test)}, ${side(yes)}, ${side(no)})`;
    if (node.type === 'ConditionalExpression') return branch(node.test, node.consequent, node.alternate);
    if (node.type !== 'LogicalExpression' || node.operator === '??') return this.#value(node);
    return node.operator === '&&' ? branch(node.left, node.right, null) : branch(node.left, null, node.right);
  }

  #list(patterns: readonly (Node | null)[]): string {
    const given = patterns.filter((each) => each?.type !== 'Identifier' || each.name !== 'this');
    return given.map((each) => (each ? this.#pattern(each) : '')).join(', ');
  }

  #pattern(node: Node): string {
    if (node.type === 'Identifier') return node.name;
    if (node.type === 'AssignmentPattern') return `${this.#pattern(node.left)} = ${this.#value(node.right)}`;
    if (node.type === 'Property') return `${this.#key(node)}: ${this.#pattern(node.value)}`;
    if (node.type === 'ObjectPattern') return `{ ${this.#list(node.properties)} }`;
    return node.type === 'ArrayPattern' ? `[${this.#list(node.elements)}]` : refuseSyntax(this.#module, node);
  }

  #key({ key, computed }: { key: Node; computed: boolean }): string {
    return computed ? `[${this.#value(key)}]` : this.#module.source.slice(key.start, key.end);
  }

  #operate(left: string, operator: string, right: string, node: Node): string {
    const $ = this.#$;
    if (operator === '&&' || operator === '||')
      return `${$}Syntax.${operator === '&&' ? 'and' : 'or'}(${$}, ${left}, () => ${right})`;
    if (operator === '??') return `(${left} ?? ${right})`;
    if (operator === '!==' || operator === '!=') return `${$}Syntax.not(${this.#operate(left, '===', right, node)})`;
    return `${$}Syntax.${OPERATORS[operator] ?? refuseSyntax(this.#module, node)}(${left}, ${right})`;
  }

  /** `compute` gives the new value from the name of the old. */
  #assign(place: Node, compute: (old: string) => string, givesOld = false): string {
    const [$, target] = [this.#$, untyped(place)];
    let cell;
    if (target.type === 'MemberExpression') {
      const key = target.computed
        ? this.#value(target.property)
        : JSON.stringify((target.property as ESTree.IdentifierName).name);
      cell = `${$}.views.cell(${this.#value(target.object)}, ${key})`;
    } else if (target.type === 'Identifier' && isVariable(this.#module, this.#function, target)) cell = target.name;
    else refuseSyntax(this.#module, this.#module.parentOf(place));
    return `${$}.assign(${cell}, (${$}Old) => ${compute(`${$}Old`)}${givesOld ? ', true' : ''})`;
  }

  #assignment(node: ESTree.AssignmentExpression): string {
    const { left, operator } = node;
    const right = this.#value(node.right);
    if (left.type === 'ArrayPattern') {
      const all = `${this.#$}All`;
      const each = left.elements.flatMap((target, at) => (target ? this.#assign(target, () => `${all}[${at}]`) : []));
      return `((${all}) => (${[...each, all].join(', ')}))(${right})`;
    }
    return this.#assign(left, (old) =>
      operator === '=' ? right : this.#operate(old, operator.slice(0, -1), right, node),
    );
  }

  #value(expression: Node): string {
    const [$, node] = [this.#$, untyped(expression)];
    const all = (nodes: readonly (Node | null)[]): string =>
      nodes.map((each) => (each ? this.#value(each) : '')).join(', ');
    switch (node.type) {
      case 'Literal':
        if (!/^(?:number|string|boolean)$/.test(typeof node.value)) break;
        return typeof node.value === 'string' ? JSON.stringify(node.value) : `(${node.raw})`;
      case 'Identifier':
        return isVariable(this.#module, this.#function, node) ? `${node.name}.value` : node.name;
      case 'MetaProperty':
        return `${node.meta.name}.${node.property.name}`;
      case 'MemberExpression':
        if (node.computed) return `${$}Syntax.member(${all([node.object, node.property])})`;
        return `${this.#value(node.object)}.${(node.property as ESTree.IdentifierName).name}`;
      case 'ArrayExpression':
        return `[${all(node.elements)}]`;
      case 'ObjectExpression':
        return `({ ${all(node.properties)} })`;
      case 'Property':
        return `${this.#key(node)}: ${this.#value(node.value)}`;
      case 'SequenceExpression':
        return `(${all(node.expressions)})`;
      case 'BinaryExpression':
      case 'LogicalExpression':
        return this.#operate(this.#value(node.left), node.operator, this.#value(node.right), node);
      case 'ConditionalExpression':
        return `${$}Syntax.branch(${$}, ${this.#value(node.test)}, () => ${this.#value(node.consequent)}, () => ${this.#value(node.alternate)})`;
      case 'UnaryExpression': {
        if (node.operator === '~') return this.#operate(this.#value(node.argument), '^', '-1', node);
        if (node.operator === 'void') return `(void ${this.#effect(node.argument)})`;
        const method = ({ '-': 'negate', '+': 'numeric', '!': 'not' } as Record<string, string>)[node.operator];
        if (!method) break;
        return `${$}Syntax.${method}(${this.#value(node.argument)})`;
      }
      case 'UpdateExpression':
        return this.#assign(node.argument, (old) => this.#operate(old, node.operator[0], '1', node), !node.prefix);
      case 'AssignmentExpression':
        return this.#assignment(node);
      case 'CallExpression':
        checkCallee(this.#module, node.callee);
        return `${$}Syntax.call(${$}, ${this.#value(node.callee)}, [${all(node.arguments)}], ${this.#place(node)})`;
    }
    return refuseSyntax(this.#module, node);
  }
}
