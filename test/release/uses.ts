// Writes a program that uses every declaration of an API report in each way that a user could. Named types mean what they
// mean today, so a type may grow. If the program compiles, the report's names and signatures still serve.
import { parseSync } from 'vite';

/** The declarations in a file of api-report/. Each node has its `text`. */
export function declarationsOf(report: string) {
  const code = report.split(/^```(?:ts)?$/m)[1];
  const withText = (_, node) =>
    node?.type && 'start' in node ? { ...node, text: code.slice(node.start, node.end) } : node;
  const { body } = JSON.parse(JSON.stringify(parseSync('report.d.ts', code).program), withText);
  return body.map((node) => ({
    ...node,
    name: (node.declarations?.[0] ?? node).id.name,
    isValue: !/^(?:interface|type) /.test(node.text),
  }));
}

const parametersOf = (node) => node.typeParameters?.params ?? [];
const angled = (list: string[]) => (list.length > 0 ? `<${list.join(', ')},>` : '');
const declared = (node) => angled(parametersOf(node).map(({ text }) => text));
const passed = (node) => angled(parametersOf(node).map(({ name }) => name.name)).replace(',>', '>');
const typeOf = (node) => node.typeAnnotation.typeAnnotation;
const basesOf = (node) => node.extends ?? (node.superClass ? [node.superClass] : []);
const isLiterals = (type) => type.type === 'TSUnionType' && type.types.every((one) => one.literal?.raw?.[0] === "'");

/** A type as its reader needs it. A list of names may gain one. */
function readable(type): string {
  if (isLiterals(type)) return 'string';
  if (type.text === 'this') return 'typeof self';
  let { text } = type;
  const inner = type.members?.filter((one) => one.typeAnnotation).map(typeOf) ?? [];
  if (type.type === 'TSArrayType' || type.type === 'TSTypeOperator')
    inner.push(type.elementType ?? type.typeAnnotation);
  for (const part of inner) text = text.replace(part.text, () => readable(part));
  return text;
}

/**
 * @param entries the declarations by entry point
 * @param supporting the declarations that cannot be imported, which keep their released meaning
 * @param written whether users write values of an interface, and do not only get them from the engine
 */
export function usesOf(entries: Record<string, object[]>, supporting: object[], written: (name: string) => boolean) {
  const hidden = new Map(supporting.map((node) => [node.name, node]));

  /** Naming each property makes the compiler refuse one that is gone. */
  function argumentOf(parameter): string {
    if (parameter.type === 'RestElement') return `...${parameter.argument.name}`;
    const { name } = parameter;
    const type = typeOf(parameter);
    const members = type.members ?? hidden.get(type.text)?.body?.body ?? [];
    const named = members.filter(({ key }) => key).map(({ key }) => `${key.text}: ${name}!.${key.text}`);
    return named.length > 0 ? `{ ${named.join(', ')} }` : name;
  }

  /** Calls with all arguments, and with only those that are required. */
  function calls(callee: string, signature): string {
    const { params, returnType } = signature;
    const [list, result] = [params.map(({ text }) => text).join(', '), returnType?.typeAnnotation];
    const isGuard = result?.type === 'TSTypePredicate';
    const call = (some) => `${callee}${passed(signature)}(${some.map(argumentOf).join(', ')})`;
    const body = [params, params.filter(({ optional }) => !optional)].map((some) =>
      isGuard
        ? `if (${call(some)}) ${result.parameterName.text} satisfies ${typeOf(result).text};`
        : `${call(some)}${result && result.text !== 'void' ? ` satisfies ${readable(result)}` : ''};`,
    );
    return `${declared(signature)}(${list}) => { ${[...new Set(body)].join(' ')} };`;
  }

  function memberUses(owner, member): string[] {
    if (member.computed || member.accessibility) return [];
    if (member.type === 'TSCallSignatureDeclaration') return [calls('self', member)];
    if (member.type === 'TSIndexSignature') return [`self[null! as ${typeOf(member.parameters[0]).text}];`];
    if (member.kind === 'constructor') return [calls(`new ${owner.name}`, member.value)];
    const access = `self.${member.key.text}`;
    if (member.kind === 'method') return [calls(`${access}!`, member.params ? member : member.value)];
    if (member.kind === 'get') return [`${access} satisfies ${member.value.returnType.typeAnnotation.text};`];
    if (!member.typeAnnotation) return [`${access} satisfies ${member.value.text};`];
    // An option may come to take more.
    if (owner.name.endsWith('Options')) return [`${access};`];
    const type = typeOf(member);
    const read = `${access} satisfies (${readable(type)})${member.optional ? ' | undefined' : ''};`;
    return member.readonly ? [read] : [read, `${access} = null! as ${type.text};`];
  }

  function objectUses(node, owner = node): string[] {
    const inherited = basesOf(node).flatMap((base) => {
      const plain = hidden.get(base.text);
      return plain ? objectUses(plain, owner) : owner.name.endsWith('Options') ? [] : `self satisfies ${base.text};`;
    });
    return [...inherited, ...node.body.body.flatMap((member) => memberUses(owner, member))];
  }

  /** A component or a resource may gain fields, and a field may gain choices. */
  function constantUses({ name, declarations: [{ id }] }): string[] {
    const type = typeOf(id);
    const schema = type.typeArguments?.params.find((one) => one.members);
    if (!schema) return [`${name} satisfies ${type.text};`];
    const bare = type.text.replace(schema.text, `typeof ${name}.fields`);
    const fields = schema.members.map((field) => {
      const [now, was] = [`${name}.fields.${field.key.text}`, typeOf(field).text];
      return was.endsWith("'choice'>") ? `(was: ${was}): typeof ${now} => was;` : `${now} satisfies ${was};`;
    });
    return [`${name} satisfies ${bare};`, ...fields];
  }

  function uses(node): string[] {
    if (node.type === 'TSDeclareFunction') return [calls(node.name, node)];
    if (node.declarations) return constantUses(node);
    const [now, was] = [node.name + passed(node), `Released${node.name}${passed(node)}`];
    const required = { typeParameters: { params: parametersOf(node).filter((one) => !one.default) } };
    const lines = [`${declared(required)}(self: ${node.name}${passed(required)}) => {};`];
    if (!node.body || written(node.name)) {
      lines.push(
        node.text.replace(node.name, `Released${node.name}`),
        `${declared(node)}(was: ${was}): ${now} => was;`,
      );
    }
    if (node.body)
      return [...lines, ...objectUses(node).map((use) => `${declared(node)}(self: ${now}) => { ${use} };`)];
    // A union may gain a member.
    const isUnion = /^TS(?:Union|IndexedAccess)Type$/.test(node.typeAnnotation.type) || / & \(\s+\|/.test(node.text);
    return isUnion ? lines : [...lines, `${declared(node)}(now: ${now}): ${was} => now;`];
  }

  const all = Object.values(entries).flat();
  const exported = new Set(all.map(({ name }) => name));
  return [
    ...Object.entries(entries).map(
      ([entry, nodes]) => `import { ${[...new Set(nodes.map(({ name }) => name))].join(', ')} } from '${entry}';`,
    ),
    ...supporting
      .filter(({ name }) => !exported.has(name))
      .map(({ text }) => text.replace(/^class /, 'interface ').replace(/^const /, 'declare const ')),
    ...all.flatMap(uses).map((use) => use.replace(/\s*\n\s*/g, ' ')),
  ].join('\n');
}
