/** A sprite sheet's description. Lengths are pixels of the sheet. */
export interface Atlas {
  /** In file order, which is the order that tags count in. */
  frames: AtlasFrame[];
  /** Aseprite's animations. A name that several of its sprites or layers have becomes `owner/name` for each. */
  tags: AtlasTag[];
  /** TexturePacker's animations: each a name and the indices of its frames. */
  animations: { name: string; frames: number[] }[];
  /** The paths of the sheets, resolved against the atlas file. Only a multi-pack has several. */
  images: string[];
  /** By how much the packer scaled the art. No length here has it applied. */
  scale: number;
}

/** One picture in a sheet. */
export interface AtlasFrame {
  /** As the file gives it. */
  name: string;
  /** The path of its sheet, or '' if the file names none. */
  image: string;
  /** The left edge of the rectangle that it really occupies in the sheet. */
  x: number;
  /** The top edge of that rectangle. */
  y: number;
  /** The width in the sheet, which for a rotated frame is the height of the upright picture. */
  width: number;
  /** The height in the sheet, which for a rotated frame is the width of the upright picture. */
  height: number;
  /** Whether the packer turned it a quarter clockwise. */
  rotated: boolean;
  /** Where the upright, trimmed picture starts within the untrimmed one. */
  trimX: number;
  /** How many rows were trimmed from the top. */
  trimY: number;
  /** The size before trimming. */
  sourceWidth: number;
  /** The height before trimming. */
  sourceHeight: number;
  /** The pivot or anchor as shares of the untrimmed size, if the file has one. */
  pivot: { x: number; y: number } | null;
  /** In milliseconds, as in the file; 0 if it gives none. */
  durationMs: number;
}

/** A named animation. */
export interface AtlasTag {
  /** As the file gives it, after its sprite or layer where several have it. */
  name: string;
  /** The index of its first frame. */
  from: number;
  /** The index of its last frame, inclusive. */
  to: number;
  /** The order of its frames. A ping-pong goes there and back. */
  direction: 'forward' | 'reverse' | 'pingpong' | 'pingpong_reverse';
  /** How many passes it plays, where each way of a ping-pong is one; 0 means for ever. */
  repeat: number;
}
