/** A fixed value, or a function that is asked again whenever the controls refresh. */
export type Live<T> = T | (() => T);

/** What every control takes. */
export interface ControlOptions {
  /** Shown only while this is true. While it is false, none of the control's other functions is called. */
  when?: () => boolean;
  /** Greyed out while this is false. */
  enabled?: () => boolean;
  /** A tooltip. */
  hint?: string;
}

/** Ties a control to a value that lives elsewhere. The control keeps no state of its own. */
export interface Binding<T> extends ControlOptions {
  get: () => T;
  set: (value: T) => void;
}

/** The last argument of `button`. */
export interface ButtonOptions extends ControlOptions {
  look?: 'primary' | 'danger';
  /** Makes it a button that shows whether it is on, such as a tool. */
  pressed?: () => boolean;
}

/** The last argument of `slider`. */
export interface SliderOptions extends Binding<number> {
  min: number;
  max: number;
  /** A hundredth of the range by default. */
  step?: number;
  /** For counts: equal distances are equal ratios, and values have two significant digits. `min` must be above 0. */
  logarithmic?: boolean;
  /** Calls `set` only when the thumb is let go. For costly changes, such as a restart. */
  onRelease?: boolean;
  format?: (value: number) => string;
}

/** The last argument of `select` and `segments`. */
export interface ChoiceOptions<T extends string> extends Binding<T> {
  choices: readonly T[];
  /** What to show for a choice, if not the choice itself. */
  labels?: Partial<Record<T, string>>;
}

/** What `download` saves. */
export interface SavedFile {
  name: string;
  data: string | Uint8Array;
}

/** A place for controls. Each method appends one, and returns its element. */
export interface Controls {
  /** The container, for elements of your own. */
  readonly element: HTMLElement;
  /** A titled group. */
  section(title: Live<string>, options?: ControlOptions): Controls;
  /** A group without a title: for showing and hiding several controls at once. */
  group(options?: ControlOptions): Controls;
  /** A group that lies side by side, and wraps. */
  row(options?: ControlOptions): Controls;
  button(label: Live<string>, press: () => unknown, options?: ButtonOptions): HTMLElement;
  toggle(label: string, options: Binding<boolean>): HTMLElement;
  slider(label: string, options: SliderOptions): HTMLElement;
  /** A drop-down list. */
  select<T extends string>(label: string, options: ChoiceOptions<T>): HTMLElement;
  /** Two to four choices, all in view. */
  segments<T extends string>(label: string, options: ChoiceOptions<T>): HTMLElement;
  /** The value is 0xRRGGBB. */
  color(label: string, options: Binding<number>): HTMLElement;
  text(label: string, options: Binding<string> & { multiline?: boolean }): HTMLElement;
  /** A label and a value. Numbers get separators and at most two decimals. */
  readout(label: Live<string>, get: () => string | number, options?: ControlOptions): HTMLElement;
  /** A paragraph of help. */
  note(text: Live<string>, options?: ControlOptions): HTMLElement;
  /** Fixed-width text in a box, hidden while empty: an answer, or a log. */
  output(get: () => string, options?: ControlOptions): HTMLElement;
  /** A button that asks for a file. `accept` is as in `<input type="file">`. */
  openFile(label: string, open: (file: File) => unknown, options?: ButtonOptions & { accept?: string }): HTMLElement;
  /** A button that saves a file. */
  download(label: string, make: () => SavedFile | Promise<SavedFile>, options?: ButtonOptions): HTMLElement;
}

/** Runs what the user asked for, shows any error, and refreshes the controls. */
export type Act = (action: () => unknown) => void;

/** A control's element, and how to bring it up to date. */
export interface Widget {
  readonly root: HTMLElement;
  readonly refresh?: () => void;
}
