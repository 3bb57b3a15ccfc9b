import { type Declaration, fullSignature, type Section } from './declarations.ts';

/** One comment serves all overloads of a name. A member keyed by a symbol is a brand, which no user can reach. */
function undocumented(declarations: readonly Declaration[], owner: string): string[] {
  const documented = new Set(declarations.filter(({ doc }) => doc !== '').map(({ name }) => name));
  return declarations.flatMap(({ name, file, members = [] }) => [
    ...(documented.has(name) || name.startsWith('[') ? [] : [`${file}: ${owner}${name} has no doc comment`]),
    ...undocumented(members, `${owner}${name}.`),
  ]);
}

/** `any` as a type: not in a string, and not as the name of a member or a parameter. */
function usesAny(declaration: Declaration): boolean {
  return /(?<!\.)\bany\b(?!\??[:(<])/.test(fullSignature(declaration).replace(/'[^']*'|"[^"]*"/g, ''));
}

/** The exports and members of exports that lack a doc comment, and the public types that use `any`. */
export function faultsOf(sections: readonly Section[]): string[] {
  const faults = sections.flatMap(({ exported, declarations }) => [
    ...(exported ? undocumented(declarations, '') : []),
    ...declarations.filter(usesAny).map(({ name, file }) => `${file}: ${name} uses any`),
  ]);
  return [...new Set(faults)].sort();
}
