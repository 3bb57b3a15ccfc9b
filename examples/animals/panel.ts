import { aggregate, type Id } from 'able-ecs';
import { definePanel, type PanelContext } from '../sandbox/panel.ts';
import { clickWhilePaused } from '../sandbox/paused-pointer.ts';
import { Body, Divable, HasWings, Weight } from './capabilities.ts';
import { Crowd, LARGEST_CROWD, Named, Selected } from './components.ts';
import { askDepth, askWingSpan, nameOf } from './questions.ts';

const metres = (value: number): string => `${value.toFixed(1)} m`;
const kilograms = (value: number): string => `${value.toLocaleString('en-US', { maximumFractionDigits: 1 })} kg`;

function addSelection({ world, ui, send }: PanelContext): void {
  const selected = world.query(Selected, Body);
  const when = (): boolean => selected.first !== null;
  const animal = (): Id => selected.first!;
  const names = [...world.query(Named)].map((id) => world.get(id, Named).name);

  const section = ui.section(() => (when() ? nameOf(world, animal()) : 'Click an animal'));
  section.segments('Specimens', {
    choices: names,
    get: () => world.tryGet(selected.first, Named)?.name ?? '',
    set: (name) => send('choose', name),
  });

  const details = section.group({ when });
  const measure = (label: string, command: string, max: number, get: () => number | undefined): void => {
    const set = (value: number): void => send(command, value);
    const has = (): boolean => get() !== undefined;
    details.slider(label, { min: 0.5, max, step: 0.1, format: metres, get: () => get() ?? 0, set, when: has });
  };
  details.toggle('HasWings', { get: () => world.has(animal(), HasWings), set: (on) => send('span', on ? 3 : null) });
  measure('Span', 'span', 5, () => world.tryGet(animal(), HasWings)?.span);
  details.toggle('Divable', { get: () => world.has(animal(), Divable), set: (on) => send('depth', on ? 5 : null) });
  measure('Depth', 'depth', 10, () => world.tryGet(animal(), Divable)?.depth);
  measure('Body length', 'length', 4, () => world.tryGet(animal(), Body)?.length);
  details.readout('Weight', () => kilograms(world.tryGet(animal(), Weight)?.value ?? 0));
  details.output(() => `Wing span? ${askWingSpan(world, animal())}\nDepth? ${askDepth(world, animal())}`);
}

function addCrowd({ world, ui, send }: PanelContext): void {
  const crowd = world.resource(Crowd);
  const flyers = world.query(HasWings);
  const divers = world.query(Divable);
  const weights = aggregate(world, Weight, 'value');
  const spans = aggregate(world, HasWings, 'span');
  const depths = aggregate(world, Divable, 'depth');

  const section = ui.section('The crowd');
  section.slider('Animals', {
    min: 4,
    max: LARGEST_CROWD,
    logarithmic: true,
    get: () => crowd.size,
    set: (size) => send('crowd', size),
  });
  section.readout('Can fly', () => flyers.count);
  section.readout('Can dive', () => divers.count);
  section.readout('Total weight', () => kilograms(weights.sum()));
  section.readout('Average wing span', () => (flyers.count > 0 ? metres(spans.average()) : 'none'));
  section.readout('Deepest dive', () => (divers.count > 0 ? metres(depths.maximum()) : 'none'));
}

export default definePanel((context) => {
  addSelection(context);
  addCrowd(context);
  clickWhilePaused(context);
});
