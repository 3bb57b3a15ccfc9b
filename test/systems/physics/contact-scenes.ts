/** Seeded scenes of triggers that drift, rest, dart, jump, come and go. Whole numbers make ties of every kind. */
export function contactScene(able, seed) {
  const { Collider, collisionPlugin, createWorld, Position, Velocity } = able;
  let state = seed * 7919 + 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const [count, spread, isWhole] = [pick(12, 60, 150, 300), pick(6, 14, 14, 60), seed % 2 === 0];
  const [origin, moving, unrest] = [pick(0, 0, -3000, 200_000), pick(0.05, 0.5, 1), pick(0, 1, 1, 6)];
  const within = (range) => (isWhole ? 2 * Math.round(((random() - 0.5) * range) / 2) : (random() - 0.5) * range);
  const place = () => ({ x: origin + within(Math.sqrt(count) * spread), y: within(Math.sqrt(count) * spread) });
  const size = () => (5 + within(4)) * (random() < 0.03 ? pick(0.1, 8, 60) : 1);
  const speed = () => {
    const range = random() < moving ? (random() < 0.04 ? 20_000 : 120) : 0;
    return { x: within(range), y: within(range) };
  };
  const filter = () =>
    seed % 3 ? {} : { layer: pick(1, 2, 4, 6), mask: pick(-1, -1, 1, 6), reports: pick(-1, -1, -1, ~2) };
  const shape = () =>
    pick(
      { radius: size() },
      { radius: size() },
      { width: 2 * size(), height: 2 * size() },
      { width: 2 * size(), height: 2 * size(), radius: 2, offsetX: 2 },
      seed % 5 ? { radius: size() } : {},
    );
  const world = createWorld({ capacity: 400 });
  collisionPlugin(world);
  const spawn = () => world.spawn(Position(place()), Velocity(speed()), Collider({ ...shape(), ...filter() }));
  const all = Array.from({ length: count }, spawn);
  const changes = [
    (i) => world.set(all[i], Position, place()),
    (i) => world.set(all[i], Position, world.get(pick(...all), Position)),
    (i) => world.set(all[i], Velocity, speed()),
    (i) => world.set(all[i], Collider, { radius: size(), ...filter() }),
    (i) => {
      world.despawn(all[i]);
      all[i] = spawn();
    },
    (i) => (world.isEnabled(all[i]) ? world.disable(all[i]) : world.enable(all[i])),
  ];
  const stir = () => {
    for (let i = 0; i < unrest; i++) pick(...changes)(Math.floor(random() * count));
  };
  return { world, stir, random, place, size };
}
