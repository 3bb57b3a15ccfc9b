import { Marked } from 'marked';
import type { Declaration, Section } from './declarations.ts';
import { formatted, SUPPORTING } from './report.ts';

const WIDTH = 96;
/** What a newcomer needs first. The other topics follow in alphabetical order. */
const FIRST_TOPICS = ['world', 'stores', 'fields', 'entities', 'queries', 'schedule', 'prefabs', 'scenes'];

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const markdown = new Marked({ renderer: { html: ({ text }) => escape(text) } });

/** Files of one folder stand together. */
function topicOf({ file }: Declaration): string {
  const folders = file.split('/').slice(0, -1);
  return (folders.length > 1 ? folders[1] : folders[0]).replace(/^src$/, 'errors').replace('-', ' ');
}

/** Writes the pages of the reference. A name in a signature links to its declaration. */
export class PageWriter {
  private readonly sections: readonly Section[];

  constructor(sections: readonly Section[]) {
    this.sections = sections;
  }

  async page(section: Section): Promise<string> {
    const { title, exported, declarations } = section;
    const topics = declarations.map(topicOf).sort();
    let contents = '';
    let body = '';
    for (const topic of new Set([...FIRST_TOPICS.filter((one) => topics.includes(one)), ...topics])) {
      const own = declarations.filter((one) => topicOf(one) === topic);
      const names = [...new Set(own.map(({ name }) => name))];
      contents += `<div><h2>${topic}</h2>${names.map((name) => `<a href="#${name}">${name}</a>`).join('')}</div>`;
      for (const name of names) {
        body += `<article id="${name}"><h2><a href="#${name}">${name}</a> <small>${topic}</small></h2>`;
        for (const one of own) if (one.name === name) body += await this.declaration(one, section);
        body += '</article>';
      }
    }
    const tabs = this.sections.map(
      (one) => `<a href="${one.slug}.html"${one === section ? ' aria-current="page"' : ''}>${one.title}</a>`,
    );
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: API reference</title>
<link rel="stylesheet" href="style.css">
<script src="filter.js" defer></script>
<nav aria-label="Names"><input type="search" placeholder="Filter names" aria-label="Filter names">${contents}</nav>
<main>
<nav aria-label="Entry points">${tabs.join('')}</nav>
<h1>${title}</h1>
<p>${exported ? `<code>import { … } from '${title}';</code>` : SUPPORTING}</p>
${body}
</main>
</html>
`;
  }

  private async declaration({ signature, doc, members, file }: Declaration, section: Section): Promise<string> {
    const head = await formatted(members ? `${signature} {}` : signature, WIDTH);
    let html = this.entry(head.replace(/ \{\}$/, ''), doc, section, file);
    const keyword = /\bclass /.test(signature) ? 'declare class' : 'interface';
    for (const member of members ?? []) {
      const wrapped = await formatted(`${keyword} Owner {\n${member.signature}\n}`, WIDTH);
      const code = wrapped.split('\n').slice(1, -1).join('\n').replace(/^ {2}/gm, '');
      html += `<div class="member">${this.entry(code, member.doc, section, file)}</div>`;
    }
    return html;
  }

  private entry(code: string, doc: string, section: Section, file: string): string {
    const linked = escape(code).replace(/\/\*\*[\s\S]*?\*\/|(?<!')\b[A-Z]\w+\b(?!')/g, (name) => {
      if (name.startsWith('/')) return `<i>${name}</i>`;
      const target = this.homeOf(name, section, file);
      return target ? `<a href="${target.slug}.html#${name}">${name}</a>` : name;
    });
    return `<pre>${linked}</pre>${markdown.parse(doc, { async: false })}`;
  }

  /** Of the declarations that share a name, the one in the same file is meant, or else one of the same entry point. */
  private homeOf(name: string, from: Section, file: string): Section | undefined {
    const homes = [from, ...this.sections].filter(({ declarations }) => declarations.some((one) => one.name === name));
    const isHere = (one: Declaration): boolean => one.name === name && one.file === file;
    return homes.find(({ declarations }) => declarations.some(isHere)) ?? homes.at(0);
  }
}
