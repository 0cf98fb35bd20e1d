import { unsafeCSS, type CSSResult } from '@lit/reactive-element/css-tag.js';

/** The distance from the centre to the edge at an angle, at any scale. */
type Outline = (angle: number) => number;

const scalloped =
  (lobes: number, depth: number): Outline =>
  (angle) =>
    1 + depth * Math.cos(lobes * angle);

/** An ellipse, or with a higher power something nearer to a rounded box. */
const stretched =
  (ratio: number, power: number): Outline =>
  (angle) =>
    (Math.abs(Math.cos(angle)) ** power + Math.abs(Math.sin(angle) / ratio) ** power) ** (-1 / power);

/** Material's sequence: soft burst, nine-sided cookie, pentagon, pill, sunny, four-sided cookie and oval. */
const outlines = [
  scalloped(10, 0.13),
  scalloped(9, 0.06),
  scalloped(5, 0.055),
  stretched(0.78, 2.4),
  scalloped(8, 0.075),
  scalloped(4, 0.13),
  stretched(0.68, 2),
];

/** Polygons can turn into one another only if they have the same number of corners. */
const corners = 120;

function polygon(outline: Outline): string {
  const angles = Array.from({ length: corners }, (_, index) => (index / corners) * 2 * Math.PI);
  const scale = 50 / Math.max(...angles.map(outline));
  const percent = (length: number): string => `${(50 + length * scale).toFixed(1)}%`;
  const points = angles.map((angle) =>
    [Math.cos, Math.sin].map((along) => percent(outline(angle) * along(angle))).join(' '),
  );
  return `polygon(${points.join()})`;
}

const polygons = outlines.map(polygon);

export const shapeCount = polygons.length;

export const firstShape: CSSResult = unsafeCSS(polygons[0]);

/** Each shape in turn and back to the first, with enough of a turn at each step to end upright. */
export const morphFrames: CSSResult = unsafeCSS(
  [...polygons, polygons[0]]
    .map(
      (shape, step) =>
        `${(step / shapeCount) * 100}% { clip-path: ${shape}; rotate: ${(step / shapeCount) * 2}turn; }`,
    )
    .join(''),
);
