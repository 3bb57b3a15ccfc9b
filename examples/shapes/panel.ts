import { aggregate, Camera, Rotation, Scale, Spin } from 'able-ecs';
import { definePanel } from '../sandbox/panel.ts';
import { dragWhilePaused } from '../sandbox/paused-pointer.ts';
import { controlOf, CONTROLS } from './camera.ts';
import { Exhibit, Selected } from './components.ts';
import { listOverlaps } from './report.ts';

const CAMERA_NOTES = {
  fixed: 'A controller is a component beside Camera. This camera has none.',
  follow: 'Follow keeps the camera on the selected shape.',
  pan: 'With PanZoom, drag the paper, and scroll or pinch to zoom.',
  orbit: 'Orbit turns about the middle. Drag the paper to turn it yourself.',
};

const round = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 1 });
const times = (factor: number): string => `× ${factor.toFixed(2)}`;

export default definePanel((context) => {
  const { world, ui, send } = context;
  const selected = world.query(Selected);
  const exhibit = world.store(Exhibit);
  const { angle } = world.store(Rotation);
  const { speed } = world.store(Spin);
  const scale = world.store(Scale);
  const shape = (): number => selected.first ?? 0;

  const section = ui.section('Selected shape');
  section.select('Shape', {
    choices: [...world.query(Exhibit)].map((id) => exhibit.name[id]),
    get: () => exhibit.name[shape()],
    set: (name) => send('choose', name),
  });
  section.readout('Area', () => `${round(exhibit.area[shape()])} px²`);
  section.readout('Perimeter', () => `${round(exhibit.perimeter[shape()])} px`);
  section.readout('Centroid', () => `${round(exhibit.centroidX[shape()])}, ${round(exhibit.centroidY[shape()])}`);
  for (const [label, command, factors] of [
    ['Width', 'scaleX', scale.x],
    ['Height', 'scaleY', scale.y],
  ] as const) {
    const set = (factor: number): void => send(command, factor);
    section.slider(label, { min: 0.25, max: 2.5, step: 0.05, format: times, get: () => factors[shape()], set });
  }
  section.slider('Angle', {
    min: 0,
    max: 359,
    step: 1,
    format: (degrees) => `${degrees}°`,
    get: () => ((Math.round((angle[shape()] * 180) / Math.PI) % 360) + 360) % 360,
    set: (degrees) => send('angle', (degrees * Math.PI) / 180),
  });
  section.toggle('Spin', { get: () => speed[shape()] !== 0, set: (on) => send('spin', on ? 0.3 : 0) });

  const cameras = world.query(Camera);
  const control = () => (cameras.first === null ? 'fixed' : controlOf(world, cameras.first));
  const camera = ui.section('Camera');
  camera.segments('Controller', {
    choices: CONTROLS,
    labels: { fixed: 'None', follow: 'Follow', pan: 'Pan', orbit: 'Orbit' },
    get: control,
    set: (chosen) => send('camera', chosen),
  });
  camera.note(() => CAMERA_NOTES[control()]);

  const areas = aggregate(world, Exhibit, 'area');
  const all = ui.section('All shapes');
  all.readout('Total area', () => `${round(areas.sum())} px²`);
  all.output(() => {
    const lines = listOverlaps(world).map((pair) => pair.join(' overlaps '));
    return lines.join('\n') || 'Nothing overlaps.';
  });

  dragWhilePaused(context);
});
