import {
  Button,
  ButtonClicked,
  Caption,
  defineSystem,
  events,
  rebinder,
  states,
  teleport,
  ValueChanged,
} from 'able-ecs';
import { Controls, Flow, Health, Quest, Saving, Settings } from '../components.ts';
import { announce } from '../effects.ts';
import { SLOTS } from '../menus.ts';
import { Hero } from '../prefabs.ts';

/** Answers the buttons of the menus, Escape and a lost window. */
export const navigate = defineSystem('navigate', (world) => {
  const { input } = world;
  const flow = states(world, Flow);
  const keys = rebinder(world, Controls);
  const [quest, saving, settings] = [world.resource(Quest), world.resource(Saving), world.resource(Settings)];
  const [clicks, changes] = [events(world, ButtonClicked), events(world, ValueChanged)];

  function open(menu: 'title' | 'paused' | 'options' | 'controls'): void {
    flow.resume();
    if (menu === 'title') flow.overlay(menu);
    else flow.pause(menu);
  }

  function back(): void {
    if (flow.current === 'paused') flow.resume();
    else if (flow.current === 'controls') open('options');
    else if (flow.current === 'options') open(quest.hasBegun ? 'paused' : 'title');
  }

  const pause = (): void => (flow.current === 'play' ? flow.pause('paused') : back());

  /** By the name of the button. Sliders and toggles are clicked too, and have none. */
  const answers: Partial<Record<string, () => void>> = {
    back,
    pause,
    options: () => open('options'),
    controls: () => open('controls'),
    reset: () => keys.reset(),
    continue: () => (saving.wantsLoad = true),
    begin() {
      quest.hasBegun = true;
      flow.resume();
    },
    save() {
      saving.wantsSave = true;
      flow.resume();
    },
    quit() {
      flow.go('play');
      flow.overlay('title');
    },
    rise() {
      const hero = world.query(Hero).first!;
      world.set(hero, Health, { hearts: world.get(hero, Health).most, reeling: 0, safe: 2 });
      teleport(world, hero, quest.doorX, quest.doorY);
      flow.resume();
    },
    ...Object.fromEntries(SLOTS.map(([slot]) => [slot, () => keys.listen(slot)])),
  };

  function answer({ name }: { name: string }): void {
    if (!flow.changing) answers[name]?.();
  }

  function adjust({ name, value }: { name: string; value: number }): void {
    if (name === 'music' || name === 'volume') settings[name] = value;
    else settings.shake = value === 1;
  }

  return () => {
    changes.forEach(adjust);
    clicks.forEach(answer);
    if (flow.changing) return;
    if (input.pressed('Escape') || input.pressed('GamepadStart') || (input.blurred() && flow.current === 'play'))
      pause();
  };
});

/** Writes on each button of the controls what its slot is bound to. */
export const labelBindings = defineSystem('labelBindings', (world) => {
  const keys = rebinder(world, Controls);
  return world.each({ button: Button, caption: Caption }, ({ button, caption }) => {
    for (const [slot, title] of SLOTS) {
      if (slot === button.name)
        caption.text = `${title}\n${keys.listening === slot ? 'Press a key...' : keys.label(slot)}`;
    }
  });
});

/** Takes in the commands of `page.ts`. */
export const hearPage = defineSystem('hearPage', (world) => {
  const { input } = world;
  const flow = states(world, Flow);
  const [saving, settings] = [world.resource(Saving), world.resource(Settings)];

  function renewTitle(): void {
    if (flow.current !== 'title' || flow.changing) return;
    flow.resume();
    flow.overlay('title');
  }

  function hear(name: string, data: unknown): void {
    if (name === 'notice' && typeof data === 'string') announce(world, data);
    if (name === 'hasSave' && !saving.hasSave) {
      saving.hasSave = true;
      renewTitle();
    }
    if (name === 'touch' && !settings.isTouch) {
      settings.isTouch = true;
      renewTitle();
    }
    if (name === 'settings' && Array.isArray(data)) {
      const [music, volume, shake] = [0, 1, 2].map((i) => Math.min(1, Math.max(0, Number(data[i]) || 0)));
      Object.assign(settings, { music, volume, shake: shake === 1 });
    }
  }

  return () => {
    saving.isDue = saving.wantsSave && flow.current === 'play';
    if (saving.isDue) saving.wantsSave = false;
    saving.wantsLoad = false;
    for (let i = 0; i < input.events.length; i++) {
      const event = input.events[i];
      if (event.type === 'command') hear(event.name, event.data);
    }
  };
});
