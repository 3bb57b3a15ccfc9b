import { Camera, PoseClock, PreviousPose } from '../../components/pictures.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import { defineKernel, defineSystem } from '../../src/index.ts';

const LAST_STEP = 0x3fff_ffff;

const rememberPositions = defineKernel(
  'rememberPositions',
  { position: Position, previous: PreviousPose, clock: PoseClock },
  ({ position, previous, clock }) => {
    previous.x.set(position.x);
    previous.y.set(position.y);
    previous.angle.set(0);
    previous.step.set(clock.step);
  },
);

const rememberAngles = defineKernel(
  'rememberAngles',
  { rotation: Rotation, previous: PreviousPose },
  ({ rotation, previous }) => previous.angle.set(rotation.angle),
);

const rememberZooms = defineKernel(
  'rememberZooms',
  { camera: Camera, previous: PreviousPose },
  ({ camera, previous }) => previous.zoom.set(camera.zoom),
);

/** Records where everything is before a step moves it. */
export const rememberPoses = defineSystem('rememberPoses', (world) => {
  const clock = world.resource(PoseClock);
  const positions = rememberPositions.setup(world);
  const angles = rememberAngles.setup(world);
  const zooms = rememberZooms.setup(world);

  return (dt) => {
    clock.step = (clock.step % LAST_STEP) + 1;
    positions(dt);
    angles(dt);
    zooms(dt);
  };
});
