import { Interpolatable } from 'able-ecs';
import { definePanel } from '../sandbox/panel.ts';
import { clickWhilePaused } from '../sandbox/paused-pointer.ts';
import { Weather } from './components.ts';
import { countParts, readProbe } from './report.ts';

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
  probe.note(
    'A face that is not Interpolatable has one value, and is drawn flat and darker. Click a face to switch it.',
  );

  clickWhilePaused(context);
});
