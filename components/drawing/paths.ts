import { direction, shifted, type Point } from './geometry.ts';

// SVG path data. All points are in pixels, with y down; angles are anticlockwise as seen.

export function pair([x, y]: Point): string {
  return `${Math.round(100 * x) / 100} ${Math.round(100 * y) / 100}`;
}

export function isFinitePoint([x, y]: Point): boolean {
  return Number.isFinite(x + y);
}

/** A point that is not finite breaks the line. */
export function linePath(points: readonly Point[], closed = false): string {
  let path = '';
  let drawing = false;
  for (const point of points) {
    if (isFinitePoint(point)) path += (drawing ? 'L' : 'M') + pair(point);
    drawing = isFinitePoint(point);
  }
  return closed && path ? `${path}Z` : path;
}

export function onCircle([x, y]: Point, radius: number, angle: number): Point {
  return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
}

/** Drawn in two halves, since one SVG arc cannot make a full turn. */
export function arcPath(centre: Point, radius: number, start: number, end: number, lead: 'M' | 'L' = 'M'): string {
  if (!(radius >= 0) || !Number.isFinite(centre[0] + centre[1] + radius + start + end)) return '';
  const to = (angle: number): string =>
    `A${pair([radius, radius])} 0 0 ${end > start ? 0 : 1} ${pair(onCircle(centre, radius, angle))}`;
  return lead + pair(onCircle(centre, radius, start)) + to((start + end) / 2) + to(end);
}

export function circlePath(centre: Point, radius: number): string {
  const path = arcPath(centre, radius, 0, 2 * Math.PI);
  return path && `${path}Z`;
}

/** A slender arrowhead at `tip`, pointing away from `tail`. */
export function headPath(tail: Point, tip: Point, length: number): string {
  const [x, y] = direction(tail, tip);
  const base = shifted(tip, [x, y], -length);
  return linePath([tip, shifted(base, [y, -x], 0.3 * length), shifted(base, [-y, x], 0.3 * length)], true);
}
