import { Circle, cos, definePrefab, Fillable, Hexagon, Outline, Polygon, Position, Rectangle } from 'able-ecs';
import { Rotation, Scale, sin, Spin, Square, type Ingredient, type World } from 'able-ecs';
import { Exhibit, Selected } from './components.ts';

const Shown = definePrefab('Shown', [Exhibit, Position, Rotation, Scale, Spin, Fillable({ alpha: 0.22 }), Outline]);

/** Its centroid lies in the gap, outside the shape. */
const HORSESHOE = [-95, -90, 95, -90, 95, -48, -53, -48, -53, 48, 95, 48, 95, 90, -95, 90];
/** Closed, and wound the other way. */
const ARROW = [-90, -24, -90, 24, 10, 24, 10, 66, 96, 0, 10, -66, 10, -24, -90, -24];

function star(): number[] {
  return Array.from({ length: 10 }, (_, corner) => {
    const radius = corner % 2 === 0 ? 100 : 42;
    return [radius * sin((corner * Math.PI) / 5), -radius * cos((corner * Math.PI) / 5)];
  }).flat();
}

export function spawnExhibits(world: World): void {
  const show = (name: string, color: number, x: number, y: number, ...shape: Ingredient[]): void => {
    world.spawn(Shown, Exhibit({ name, color }), Fillable({ color }), Position({ x, y }), ...shape);
  };
  show('Horseshoe', 0xa78bfa, 170, 500, Polygon({ points: HORSESHOE }));
  show('Circle', 0x38bdf8, 150, 190, Circle({ radius: 80 }), Selected);
  show('Rectangle', 0x34d399, 425, 170, Rectangle({ width: 200, height: 100 }), Rotation({ angle: -0.2 }));
  show('Hexagon', 0xfbbf24, 700, 150, Hexagon({ side: 80 }));
  show('Square', 0xf472b6, 790, 245, Square({ side: 130 }), Rotation({ angle: 0.3 }), Spin({ speed: -0.2 }));
  show('Star', 0xfb923c, 480, 450, Polygon({ points: star() }), Spin({ speed: 0.3 }));
  show('Ellipse', 0x2dd4bf, 620, 575, Circle({ radius: 60 }), Scale({ x: 1.9, y: 0.85 }), Rotation({ angle: 0.35 }));
  show('Arrow', 0xa3e635, 850, 500, Polygon({ points: ARROW }), Rotation({ angle: -0.5 }));
}
