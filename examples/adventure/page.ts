import { type Device, type Game, loadWorld, saveWorld, states } from 'able-ecs';
import { browserSlots, rememberBindings, type Speaker, touchControls } from 'able-ecs/dom';
import { Flow, Saving, Settings } from './components.ts';

/** Keeps this game's storage apart from that of others on the same site. */
const NAME = 'adventure';

/** Shows a stick and buttons on a touch screen, but not over menus and dialogue. */
const touchWhilePlaying =
  (container: HTMLElement): Device =>
  (game) => {
    const flow = states(game.world, Flow);
    const layout = { stick: 'move', buttons: { drink: 'Drink', act: 'Act' } };
    let detach: (() => void) | undefined;
    // A laptop's touch screen is found out by a touch, and then needs no other after each dialogue.
    let always = false;
    const notice = ({ pointerType }: PointerEvent) => (always = pointerType === 'touch');
    container.addEventListener('pointerdown', notice);
    game.afterStep.connect(() => {
      if (flow.current === 'play') detach ??= game.attach(touchControls(container, { ...layout, always }));
      else {
        detach?.();
        detach = undefined;
      }
    });
    return () => container.removeEventListener('pointerdown', notice);
  };

/** Applies the settings to the speaker, and keeps them between visits and over a load. */
function keepSettings({ world, afterStep }: Game, speaker: Speaker): () => void {
  const settings = world.resource(Settings);
  const flow = states(world, Flow);
  const place = `settings of ${NAME}`;
  let kept: string | null = null;
  try {
    kept = localStorage.getItem(place);
  } catch {
    // Without storage they last for this visit.
  }
  afterStep.connect(() => {
    if (speaker.volume !== settings.volume) speaker.volume = settings.volume;
    if (speaker.musicVolume !== settings.music) speaker.musicVolume = settings.music;
    if (flow.current !== 'options') return;
    const now = [settings.music, settings.volume, Number(settings.shake)].join();
    try {
      if (now !== kept) localStorage.setItem(place, (kept = now));
    } catch {
      // Likewise.
    }
  });
  return () => {
    if (matchMedia('(pointer: coarse)').matches) world.input.send('touch');
    if (kept) world.input.send('settings', kept.split(',').map(Number));
  };
}

/** All that the game needs of a page. What comes from there goes in as input, so a replay holds it. */
export function attachPage(game: Game, container: HTMLElement, speaker: Speaker): void {
  const { world } = game;
  const saving = world.resource(Saving);
  const slots = browserSlots(NAME);
  const sendSettings = keepSettings(game, speaker);
  const complain = (words: string) => (error: unknown) => {
    console.warn(error);
    world.input.send('notice', words);
  };

  async function save(): Promise<void> {
    await slots.write('quest', saveWorld(world));
    world.input.send('hasSave');
    world.input.send('notice', 'Saved');
  }

  async function load(): Promise<void> {
    const bytes = await slots.read('quest');
    if (bytes === null) return;
    loadWorld(world, bytes);
    // Lets go of what was held at the moment of saving, and opens the satchel.
    world.input.push({ type: 'blur' });
    world.input.send('hasSave');
    sendSettings();
  }

  game.attach(rememberBindings(NAME));
  game.attach(touchWhilePlaying(container));
  game.afterStep.connect(() => {
    if (saving.isDue) save().catch(complain('Could not save'));
    if (saving.wantsLoad) load().catch(complain('Could not load'));
  });
  sendSettings();
  slots.list().then((saves) => saves.length > 0 && world.input.send('hasSave'), console.warn);
}
