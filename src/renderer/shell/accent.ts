type Rgb = readonly number[];

const LIGHT_SURFACE = [255, 255, 255];
const DARK_SURFACE = [25, 29, 35];

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The consultant's colour, darkened or lightened until it can be read as text, even on a tint of itself. */
export function readableAccent(hex: string, isDark: boolean): string {
  const [surface, wanted] = isDark ? [DARK_SURFACE, 7] : [LIGHT_SURFACE, 5.4];
  // Brightening by a factor keeps the hue vivid, where mixing in white would grey it.
  const step = (channel: number): number => (isDark ? Math.min(255, channel * 1.04 + 2) : channel * 0.97);
  let colour = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  while (contrast(colour, surface) < wanted) colour = colour.map(step);
  return `#${colour.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}
