import { tellOfFingers } from '../sandbox/fingers.ts';
import { definePanel } from '../sandbox/panel.ts';
import { dragWhilePaused } from '../sandbox/paused-pointer.ts';
import { BRUSHES, GROUND, Hand, MAX_SPEED, Race } from './state.ts';

export default definePanel((context) => {
  const { world, ui, send } = context;
  const race = world.resource(Race);
  const hand = world.resource(Hand);

  const running = ui.section('The race');
  const buttons = running.row();
  buttons.button('Run again', () => send('again', null), { look: 'primary' });
  buttons.button('Finish', () => send('finish', null));
  running.slider('Visits a second', {
    min: 1,
    max: MAX_SPEED,
    logarithmic: true,
    get: () => race.speed,
    set: (speed) => send('speed', speed),
  });
  running.toggle('Diagonal moves', { get: () => race.diagonals, set: (on) => send('diagonals', on) });
  running.note('Outlined cells wait in the frontier. The searches differ only in which of those they take next.');

  const editing = ui.section('The maze');
  editing.segments('Brush', {
    choices: BRUSHES,
    labels: { wall: 'Wall', mud: 'Mud' },
    get: () => hand.brush,
    set: (brush) => send('brush', brush),
  });
  editing.note(
    `Drag S or G, or paint on any board. Paint over the same kind to erase it. A move into mud costs ${GROUND.mud}.`,
  );
  const mazes = editing.row();
  mazes.button('New maze', () => send('maze', null));
  mazes.button('Open field', () => send('clear', null));

  tellOfFingers(context);
  dragWhilePaused(context);
});
