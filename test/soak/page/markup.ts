import {
  Caption,
  createSvgBackend,
  defineComponent,
  definePrefab,
  defineScene,
  defineSystem,
  defineResource,
  loadMaps,
  MapObject,
  spawnMap,
  text,
  tileMapPlugin,
  toSvg,
} from 'able-ecs';
import { startGame } from 'able-ecs/dom';
import { createInspector } from 'able-ecs/inspector';

/** Leaves an element with the id `x` behind if it is ever parsed, as text or in an attribute. */
const marked = (label) => `${label}"></text><b id=x>&lt;`;

const Note = defineComponent(marked('component'), { note: text() });
const Sign = definePrefab('Sign', [Note]);
const Motto = defineResource('Motto', { words: text({ default: marked('resource') }) });

function mapOf(property) {
  const objects = [
    { id: 1, name: marked('name'), type: 'Sign', properties: [{ name: property, value: marked('property') }] },
    { id: 2, width: 200, height: 20, text: { text: marked('map text'), fontfamily: marked('font') } },
  ];
  const layers = [{ type: 'objectgroup', name: marked('layer'), objects }];
  return JSON.stringify({ orientation: 'orthogonal', width: 2, height: 2, tilewidth: 16, tileheight: 16, layers });
}

function sceneOf(property) {
  const bytes = new TextEncoder().encode(mapOf(property));
  return defineScene(
    'markup',
    (world, _options, assets) => {
      tileMapPlugin(world, assets);
      spawnMap(world, 'level', { prefabs: [Sign] });
      world.spawn(definePrefab(marked('prefab'), [Caption({ text: marked('caption') })]));
      world.resource(Motto);
      world.addSystem(defineSystem(marked('system'), () => () => {}));
    },
    { assets: () => loadMaps(async () => bytes, { level: 'level.tmj' }) },
  );
}

/** Shows markup from many sources in many places. Tells which sources each place shows as text, and what got parsed. */
export async function showMarkup() {
  const shown = {};
  const parsed = [];
  function read(place, root) {
    const values = [...root.querySelectorAll('input, textarea')].map(({ value }) => value);
    const all = [root.textContent, ...values].join('\n');
    const sources = 'caption,component,map text,name,prefab,property,resource,system'.split(',');
    const found = sources.filter((label) => all.includes(marked(label)));
    shown[place] = sources.filter((label) => found.includes(label) || shown[place]?.includes(label));
    if (root.querySelector('[id=x], parsererror')) parsed.push(place);
  }

  const game = await startGame(sceneOf('note'), { backend: createSvgBackend });
  const { world } = game;
  game.step();
  game.draw();
  read('page', document.body);
  read('file', new DOMParser().parseFromString(toSvg(world.drawList), 'image/svg+xml').documentElement);

  const inspector = createInspector(game);
  const roots = [...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const readInspector = () => roots.forEach((root) => read('inspector', root));
  for (const id of [...world.query(MapObject), ...world.query(Caption)]) {
    inspector.selected = world.entity(id);
    readInspector();
  }
  for (const tab of roots.flatMap((root) => [...root.querySelectorAll('[role=tab]')])) {
    tab.click();
    readInspector();
  }
  game.destroy();

  await startGame(sceneOf(marked('unknown').replace('"', '')), { backend: createSvgBackend }).catch(() => {});
  read('page', document.body);
  return { shown, parsed, refusal: document.querySelector('[role=alert]')?.textContent };
}
