import { Interpolatable } from 'able-ecs';
import { tellOfFingers } from '../sandbox/fingers.ts';
import { definePanel, type PanelContext } from '../sandbox/panel.ts';
import { pointOf } from '../sandbox/paused-pointer.ts';
import { Weather } from './components.ts';
import { countParts, readProbe } from './report.ts';

/** Steps of no length let the probe follow the pointer while the field stands still. */
function probeWhilePaused(context: PanelContext): void {
  const { world, game, stage, signal } = context;
  const follow = (event: PointerEvent): void => {
    if (!game.paused || game.error !== undefined) return;
    const { x, y } = pointOf(context, event);
    world.input.point(x, y);
    if (event.type === 'pointerdown' && event.pointerType !== 'touch' && event.button === 0) game.step();
    else world.step(0);
  };
  for (const type of ['pointerdown', 'pointermove'] as const) stage.addEventListener(type, follow, { signal });
}

export default definePanel((context) => {
  const { world, ui, send, restart } = context;
  const { faces, triangles, quads, vertices } = countParts(world);
  const smooth = world.query(Interpolatable);
  const weather = world.resource(Weather);

  const mesh = ui.section('Mesh');
  mesh.slider('Faces', {
    min: 6,
    max: Math.max(faces, 200_000),
    logarithmic: true,
    onRelease: true,
    get: () => faces,
    set: (count) => restart({ faces: Math.round(count), smooth: Math.round((smooth.count / faces) * 100) / 100 }),
  });
  mesh.slider('Interpolatable', {
    min: 0,
    max: 1,
    step: 0.05,
    format: (share) => `${Math.round(share * 100)}%`,
    get: () => smooth.count / faces,
    set: (share) => send('smooth', share),
  });
  mesh.toggle('Moving', { get: () => weather.moving, set: (moving) => send('moving', moving) });
  mesh.readout('Triangles', () => triangles);
  mesh.readout('Quads', () => quads);
  mesh.readout('Vertices', () => vertices);

  const probe = ui.section('Under the pointer');
  probe.readout('Heat', () => `${((readProbe(world)?.heat ?? 0) * 100).toFixed(2)}°`);
  probe.readout('Face', () => readProbe(world)?.face ?? 'none');
  probe.readout('Method', () => readProbe(world)?.method ?? 'none');
  probe.readout('Cell', () => readProbe(world)?.cell ?? 'none');
  probe.button('Switch this face', () => send('switch'));
  probe.note(
    'A face that is not Interpolatable has one value, and is drawn flat and darker. A click switches a face too; a tap only reads it.',
  );

  tellOfFingers(context);
  probeWhilePaused(context);
});
