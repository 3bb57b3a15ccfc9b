import { Modulated, Parameter, Position, Smoothed, Tasks, Unsettled, type Id } from 'able-ecs';
import { definePanel, type PanelContext } from '../sandbox/panel.ts';
import { clickWhilePaused, pointOf } from '../sandbox/paused-pointer.ts';
import { isSmall, isTall } from '../sandbox/small-screen.ts';
import { Ring, SetIntensity, Stop } from './commands.ts';
import { CARD_HEIGHT, CARD_WIDTH, Desk, Label, Led, POLICIES, Powered, Selected } from './components.ts';
import { nameOf, ROUTINES } from './routines.ts';

const percent = (share: number): string => `${Math.round(share * 100)}%`;

function addSelection({ world, ui, send }: PanelContext): void {
  const selected = world.query(Selected, Label);
  const device = (): Id<'Label'> => selected.first!;
  const name = (): string => world.get(device(), Label).name;
  const enabled = (): boolean => world.isEnabled(device(), Powered);

  const section = ui.section('One device');
  section.select('Device', {
    choices: [...world.query(Label)].map((id) => world.get(id, Label).name),
    get: name,
    set: (chosen) => send('select', chosen),
  });
  section.toggle('Running', { get: enabled, set: (on) => send(on ? 'start' : 'stop', null) });
  const led = section.group({ when: () => world.isEnabled(device(), Led) });
  led.slider('Intensity', {
    min: 0,
    max: 1,
    format: percent,
    enabled,
    get: () => world.tryGet(device(), Parameter)?.target ?? 0,
    set: (intensity) => send('intensity', intensity),
  });
  led.slider('Half-life', {
    min: 0,
    max: 1,
    format: (seconds) => `${seconds.toFixed(2)} s`,
    get: () => world.tryGet(device(), Smoothed)?.halfLife ?? 0,
    set: (seconds) => send('halfLife', seconds),
  });
  led.segments('Modulation', {
    choices: ['off', 'beforeSmoothing', 'afterSmoothing'],
    labels: { off: 'No wave', beforeSmoothing: 'Before', afterSmoothing: 'After' },
    hint: 'Adds a wave, before or after the smoothing.',
    enabled,
    get: () => world.tryGet(device(), Modulated)?.order ?? 'off',
    set: (order) => send('modulation', order),
  });

  const tasks = ui.section('Its tasks');
  let mode: 'queue' | 'replace' = 'queue';
  tasks.segments('A new task', {
    choices: ['queue', 'replace'],
    labels: { queue: 'Queue it', replace: 'Do it instead' },
    get: () => mode,
    set: (chosen) => (mode = chosen),
  });
  const queue = (): string => {
    const { list = [], current } = world.tryGet(device(), Tasks) ?? {};
    return list.slice(current).map(nameOf).join(', ') || 'empty';
  };
  tasks.readout('Queue', queue, { when: () => isSmall(world.drawList.view) });
  const buttons = tasks.row();
  for (const routine of ROUTINES.keys()) buttons.button(routine, () => send(mode, routine), { enabled });
  buttons.button('Clear', () => send('clear', null), { look: 'danger' });
}

function addSensors({ world, ui, send }: PanelContext): void {
  const desk = world.resource(Desk);
  const moving = world.query(Unsettled);
  const section = ui.section('Sensors');
  section.segments('Policy', {
    choices: POLICIES,
    labels: { round: 'Round', square: 'Square', diamond: 'Diamond' },
    get: () => desk.policy,
    set: (policy) => send('policy', policy),
  });
  section.readout('Signals', () => (desk.trips > 0 ? `${desk.trips}, last from ${desk.lastTripped}` : 'none yet'));
  section.readout('Parameters on the move', () => moving.count);
  section.note('Hold the pointer down to call the cat.');
}

function addBroadcasts({ world, toolbar, send }: PanelContext): void {
  const [stoppable, ringable, dimmable] = [Stop, Ring, SetIntensity].map((command) => command.bind(world).query);
  const alerts = { query: ringable, noun: 'alert' };
  const leds = { query: dimmable, noun: 'LED' };
  toolbar.button('Start all', () => send('startAll', null));
  toolbar.button('Stop all', () => send('stopAll', null), { enabled: () => stoppable.count > 0 });
  const offer = (verb: string, { query, noun }: typeof alerts, press: () => void): void => {
    const label = (): string => `${verb} ${query.count} ${noun}${query.count === 1 ? '' : 's'}`;
    toolbar.button(label, press, { enabled: () => query.count > 0 });
  };
  offer('Ring', alerts, () => send('ringAll', null));
  offer('Light', leds, () => send('intensityAll', 1));
  offer('Dim', leds, () => send('intensityAll', 0.15));
}

/** In a turned room the cards stand upright, which no step knows. */
function selectTurnedCards(context: PanelContext): void {
  const { world, stage, signal } = context;
  const onPress = (event: PointerEvent): void => {
    if (!isTall(world.drawList.view)) return;
    const point = pointOf(context, event);
    for (const id of world.query(Label, Position)) {
      const { x, y } = world.get(id, Position);
      const isHit = Math.abs(point.y - y) < CARD_WIDTH / 2 && Math.abs(point.x - x) < CARD_HEIGHT / 2;
      if (isHit) world.input.send('select', world.get(id, Label).name);
    }
  };
  stage.addEventListener('pointerdown', onPress, { signal });
}

export default definePanel((context) => {
  addBroadcasts(context);
  addSelection(context);
  addSensors(context);
  selectTurnedCards(context);
  clickWhilePaused(context);
});
