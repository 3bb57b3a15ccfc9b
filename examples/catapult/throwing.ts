import {
  actions,
  atan2,
  clamp,
  cos,
  defineActions,
  definePrefab,
  defineSystem,
  HudState,
  Layer,
  Position,
  Rotation,
  screenHeight,
  screenWidth,
  sin,
  sounds,
  Spin,
  Sprite,
  states,
  Velocity,
  type World,
} from 'able-ecs';
import { Aim, Flow, GRAVITY, RELEASE_X, RELEASE_Y, Siege } from './components.ts';
import { showStatus } from './menus.ts';
import { Shot } from './prefabs.ts';

/** Of a stone, in pixels a second. */
const SLOWEST = 380;
const FASTEST = 1080;
const PIVOT_Y = -28;
/** From the pivot to a stone in the cup. */
const ARM = 92;
const DOTS = 11;

const Controls = defineActions({ power: 'horizontal', angle: 'vertical', fire: ['Space', 'GamepadA'] });
const Arm = definePrefab('Arm', [
  Sprite({ image: 'arm', width: 44, anchorX: 26 / 44, anchorY: 114 / 120 }),
  Position({ y: PIVOT_Y }),
  Rotation({ angle: -0.9 }),
]);
const Load = definePrefab('Load', [Sprite({ image: 'stone', width: 32 }), Position, Layer({ order: -1 })]);

function fire(world: World): void {
  const { angle, power } = world.resource(Aim);
  const siege = world.resource(Siege);
  const speed = SLOWEST + (FASTEST - SLOWEST) * power;
  const velocity = Velocity({ x: cos(angle) * speed, y: -sin(angle) * speed });
  world.spawn(Shot, Position({ x: RELEASE_X, y: RELEASE_Y }), velocity, Spin({ speed: 8 }));
  Object.assign(siege, { stones: siege.stones - 1, isLoaded: false, flight: 0, calm: 0 });
  sounds(world).play('throw');
  showStatus(world);
}

/** A drag from anywhere pulls the arm back, and letting go throws. So do the arrows and Space. */
const takeAim = defineSystem('takeAim', (world) => {
  const keys = actions(world, Controls);
  const pointer = world.input.pointer();
  const hud = world.resource(HudState);
  const siege = world.resource(Siege);
  const aim = world.resource(Aim);

  function drag(): void {
    const x = aim.fromX - pointer.screenX;
    const y = pointer.screenY - aim.fromY;
    const pull = Math.sqrt(x * x + y * y) / (0.4 * Math.min(screenWidth(world), screenHeight(world)));
    aim.isDrawn = pull > 0.1;
    if (!aim.isDrawn) return;
    aim.power = Math.min(pull, 1);
    aim.angle = clamp(atan2(y, Math.max(x, 1)), -0.2, 1.45);
  }

  return (dt) => {
    if (pointer.pressed && hud.pointers === 0) {
      Object.assign(aim, { isDragging: true, fromX: pointer.screenX, fromY: pointer.screenY });
    }
    if (aim.isDragging) drag();
    if (keys.power.value !== 0) aim.power = clamp(aim.power + keys.power.value * 0.5 * dt, 0, 1);
    if (keys.angle.value !== 0) aim.angle = clamp(aim.angle - keys.angle.value * 0.7 * dt, -0.2, 1.45);
    const isLetGo = aim.isDrawn && pointer.released && !world.input.cancelled('Pointer');
    if (!pointer.held) aim.isDragging = aim.isDrawn = false;
    if (siege.isLoaded && (isLetGo || keys.fire.pressed)) fire(world);
  };
});

/** The arm leans back with the power, and snaps up to throw. */
const swingArm = defineSystem('swingArm', (world) => {
  const siege = world.resource(Siege);
  const aim = world.resource(Aim);
  let angle = 0;
  const turn = world.each({ arm: Arm, rotation: Rotation }, ({ rotation }, { dt }) => {
    const wanted = siege.isLoaded ? -0.55 - 0.85 * aim.power : 0.12;
    rotation.angle += (wanted - rotation.angle) * Math.min(dt * (siege.isLoaded ? 12 : 45), 1);
    angle = Math.round(rotation.angle * 1000);
  });
  const carry = world.each({ load: Load, position: Position, sprite: Sprite }, ({ position, sprite }) => {
    position.x = sin(angle / 1000) * ARM + cos(angle / 1000) * 4;
    position.y = PIVOT_Y - cos(angle / 1000) * ARM + sin(angle / 1000) * 4;
    sprite.alpha = siege.isLoaded ? 1 : 0;
  });
  return (dt) => {
    turn(dt);
    carry(dt);
  };
});

/** Dots along the first part of the flight. */
const drawAim = defineSystem('drawAim', (world) => {
  const list = world.drawList;
  const siege = world.resource(Siege);
  const aim = world.resource(Aim);

  return () => {
    const speed = SLOWEST + (FASTEST - SLOWEST) * aim.power;
    const across = cos(aim.angle) * speed;
    const up = sin(aim.angle) * speed;
    for (let dot = 1; siege.isLoaded && dot <= DOTS; dot++) {
      const time = dot * 0.045;
      const item = list.ellipse();
      list.x[item] = RELEASE_X + across * time;
      list.y[item] = RELEASE_Y - up * time + (GRAVITY / 2) * time * time;
      list.width[item] = list.height[item] = (11 - dot * 0.45) / Math.min(Math.sqrt(list.view.zoom), 1);
      list.strokeWidth[item] = 1.5;
      list.strokeColor[item] = 0x2d4a6b;
      list.alpha[item] = 1 - dot * 0.05;
    }
  };
});

/** The catapult, and the ways to work it. */
export function throwingPlugin(world: World): void {
  const when = states(world, Flow).during('play');
  world.spawn(Arm);
  world.spawn(Load);
  world.spawn(Sprite({ image: 'frame', width: 140, anchorY: 1 }), Position, Layer({ order: 1 }));
  world.addSystem(takeAim, { when });
  world.addSystem(swingArm);
  world.addSystem(drawAim, { phase: 'draw', when });
}
