import { touchControls } from 'able-ecs/dom';
import { definePanel } from '../sandbox/panel.ts';
import { Machine, Match, MAX_DELAY, Network } from './state.ts';

export default definePanel(({ world, game, stage, ui, send }) => {
  game.attach(touchControls(stage, { stick: 'stick' }));
  const network = world.resource(Network);
  const match = world.resource(Match);
  const machines = world.query(Machine);

  const line = ui.section('Network');
  line.slider('Delay', {
    min: 0,
    max: MAX_DELAY,
    step: 10,
    format: (delay) => `${delay} ms`,
    get: () => network.delay,
    set: (delay) => send('delay', delay),
  });
  line.slider('Loss', {
    min: 0,
    max: 100,
    step: 1,
    format: (loss) => `${loss}%`,
    get: () => network.loss,
    set: (loss) => send('loss', loss),
  });
  line.note(
    'The machines send each other nothing but their buttons. Each guesses that the other holds the same as before, and rewinds when that proves wrong.',
  );

  const tally = ui.section('This match');
  tally.readout('Steps compared', () => match.settled);
  tally.readout('Steps that differed', () => match.disagreements);
  tally.readout('Steps run again', () =>
    [...machines].reduce((sum, id) => sum + world.get(id, Machine).resimulated, 0),
  );
  tally.button('New match', () => send('again'));
  tally.note(
    'A ring shows where the other machine has a piece. The strip under a rink turns yellow for the steps that it has just run again.',
  );
});
