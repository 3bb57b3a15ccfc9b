import { defineScene, effectsPlugin, gamePlugin, states, widgetPlugin, type World } from 'able-ecs';
import { loadAssets } from './assets.ts';
import { Flow, Health, HeldBy, Hunter, Item, Quest, Room } from './components.ts';
import { drawSatchel, showGauges, showNotice } from './hud.ts';
import { spawnLand } from './land.ts';
import { addMenus } from './menus.ts';
import { markGoal } from './minimap.ts';
import { Hero, MAP_PREFABS, Spark } from './prefabs.ts';
import { openSpeechBox, turnPages } from './speech-box.ts';
import { act, drawBubble, findListener } from './systems/act.ts';
import { explore, setMood } from './systems/explore.ts';
import { fight, gather } from './systems/fight.ts';
import { hunt, throwCinders } from './systems/hunt.ts';
import { hearPage, labelBindings, navigate } from './systems/navigate.ts';
import { walk } from './systems/walk.ts';

function report(world: World) {
  const hero = world.query(Hero).first;
  const { room } = world.resource(Quest);
  return {
    state: states(world, Flow).current,
    room: room && world.get(room, Room).title,
    hearts: hero && world.get(hero, Health).hearts,
    satchel: hero && [...world.query(Item, HeldBy(hero))].map((item) => world.get(item, Item).kind).sort(),
    monsters: world.query(Hunter).count,
  };
}

export default defineScene(
  'adventure',
  (world, _options, assets) => {
    gamePlugin(world, {
      width: 320,
      height: 192,
      fill: true,
      minScale: 1.7,
      pixelArt: true,
      background: 0x16352f,
      maps: assets,
      particles: [Spark],
    });
    effectsPlugin(world);
    widgetPlugin(world);

    const flow = states(world, Flow);
    flow.onEnter('play', () => spawnLand(world, assets));
    flow.onEnter('talk', openSpeechBox);
    addMenus(world);
    flow.overlay('title');

    const playing = flow.during('play');
    for (const system of [hearPage, navigate, walk]) world.addSystem(system);
    for (const system of [findListener, act, hunt, throwCinders]) world.addSystem(system, { when: playing });
    world.addSystem(turnPages, { when: flow.during('talk') });
    world.addSystem(labelBindings, { when: flow.during('controls') });
    for (const system of [fight, gather, explore]) world.addSystem(system, { phase: 'late', when: playing });
    for (const system of [setMood, markGoal, showGauges, showNotice]) world.addSystem(system, { phase: 'late' });
    world.addSystem(drawSatchel, { phase: 'draw' });
    world.addSystem(drawBubble, { phase: 'draw', when: playing });
  },
  {
    description: 'A top-down quest through an LDtk world, with monsters, dialogue, a satchel, a dark cave and saves.',
    capacity: 1000,
    assets: loadAssets,
    components: MAP_PREFABS,
    report,
  },
);
