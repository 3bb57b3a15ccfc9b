import type { Command } from 'commander';
import { createProject } from '../../create/create-project.ts';
import { print, type JsonFlag } from '../output.ts';

/** The path as one word that can be pasted into a shell. */
function quote(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (/^[\w./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

function create(path: string, flags: JsonFlag): void {
  const next = [`cd ${quote(path)}`, 'npm install', 'npm start'].map((line) => `  ${line}`).join('\n');
  print(createProject(path), flags, ({ name, folder }) => `Created ${name} in ${folder}. Next:\n\n${next}`);
}

/** `able create <folder>` */
export function addCreate(program: Command): void {
  program
    .command('create')
    .description('start a game of your own, with Vite, TypeScript and a test')
    .argument('<folder>', 'a new or empty folder')
    .action(create);
}
