import { clamp, containsPoint, defineSystem, Position, Rotation, Scale, Spin, type Id } from 'able-ecs';
import { Exhibit, HEIGHT, Selected, WIDTH } from './components.ts';

/** Selects and drags with the pointer, and carries out the panel's commands on the selected shape. */
export const handle = defineSystem('handle', (world) => {
  const pointer = world.input.pointer();
  const contains = containsPoint.bind(world);
  const exhibits = world.query(Exhibit);
  const selected = world.query(Selected);

  function select(shape: Id | undefined): void {
    if (shape === undefined) return;
    for (const id of selected) world.remove(id, Selected);
    world.add(shape, Selected);
  }

  function grab(): void {
    const start = { x: pointer.startX, y: pointer.startY };
    // The smallest, so that a shape inside another can still be reached.
    const shape = [...exhibits]
      .filter((id) => contains(id, start))
      .toSorted((a, b) => world.get(a, Exhibit).area - world.get(b, Exhibit).area)
      .at(0);
    if (shape === undefined) return;
    select(shape);
    const { x, y } = world.tryGet(shape, Position) ?? start;
    world.add(shape, Selected({ dragged: true, gripX: x - start.x, gripY: y - start.y }));
  }

  const drag = world.each({ grip: Selected, position: Position }, ({ grip, position }) => {
    if (!grip.dragged) return;
    position.x = clamp(pointer.x + grip.gripX, 0, WIDTH);
    position.y = clamp(pointer.y + grip.gripY, 0, HEIGHT);
    grip.dragged = pointer.held;
  });

  function obey(command: string, data: unknown): void {
    if (command === 'choose') select([...exhibits].find((id) => world.get(id, Exhibit).name === data));
    const shape = selected.first;
    if (shape === null || typeof data !== 'number' || Math.abs(data) > 100) return;
    if (command === 'angle') world.add(shape, Rotation({ angle: data }), Spin({ speed: 0 }));
    if (command === 'spin') world.add(shape, Spin({ speed: data }));
    if (command === 'scaleX') world.add(shape, Scale({ x: data }));
    if (command === 'scaleY') world.add(shape, Scale({ y: data }));
  }

  return () => {
    if (pointer.pressed) grab();
    drag();
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type === 'command') obey(event.name, event.data);
    }
  };
});
