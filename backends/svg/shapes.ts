import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawFlag, ELLIPSE, LINE, POLYGON } from '../../src/draw/items.ts';
import type { Matrix } from '../../src/draw/placement.ts';
import { BASELINE, fontFamilies, linesOf } from '../../src/draw/text-layout.ts';
import { escapeXml, hex, number, opacity, transform } from './markup.ts';

const ROUND = ' stroke-linejoin="round" stroke-linecap="round"';

function stroke(list: DrawList, item: number, color: number): string {
  if (!(list.strokeWidth[item] > 0)) return '';
  const width = number(list.strokeWidth[item]);
  return ` stroke="${hex(color)}" stroke-width="${width}"${opacity('stroke-opacity', list.alpha[item])}`;
}

function paint(list: DrawList, item: number): string {
  const alpha = Math.min(1, list.alpha[item]) * Math.min(1, list.fillAlpha[item]);
  const fill = alpha > 0 ? ` fill="${hex(list.color[item])}"${opacity('fill-opacity', alpha)}` : ' fill="none"';
  return fill + stroke(list, item, list.strokeColor[item]);
}

/** A rectangle or an ellipse. */
export function boxElement(list: DrawList, item: number, matrix: Matrix, fill = paint(list, item)): string {
  const centerX = (0.5 - list.anchorX[item]) * list.width[item];
  const centerY = (0.5 - list.anchorY[item]) * list.height[item];
  const halfWidth = Math.abs(list.width[item]) / 2;
  const halfHeight = Math.abs(list.height[item]) / 2;
  if (!(halfWidth > 0 && halfHeight > 0 && Number.isFinite(centerX + centerY))) return '';
  const look = fill + transform(matrix);
  if (list.kind[item] === ELLIPSE) {
    const radii = `rx="${number(halfWidth)}" ry="${number(halfHeight)}"`;
    return `<ellipse cx="${number(centerX)}" cy="${number(centerY)}" ${radii}${look}/>`;
  }
  const radius = Math.min(list.radius[item], halfWidth, halfHeight);
  const corner = `x="${number(centerX - halfWidth)}" y="${number(centerY - halfHeight)}"`;
  const size = `width="${number(halfWidth * 2)}" height="${number(halfHeight * 2)}"`;
  return `<rect ${corner} ${size}${radius > 0 ? ` rx="${number(radius)}"` : ''}${look}/>`;
}

/** A line, polyline or polygon. */
export function pathElement(list: DrawList, item: number, matrix: Matrix): string {
  const start = list.source[item] + 1;
  const points =
    list.kind[item] === LINE
      ? [0, 0, list.width[item], list.height[item]]
      : [...list.points.subarray(start, start + list.points[start - 1] * 2)];
  if (points.length === 0 || !points.every(Number.isFinite)) return '';
  const rest = ` points="${points.map(number).join(' ')}"${ROUND}${transform(matrix)}/>`;
  if (list.kind[item] === POLYGON) return `<polygon${paint(list, item)}${rest}`;
  return `<polyline fill="none"${stroke(list, item, list.color[item])}${rest}`;
}

export function textElement(list: DrawList, item: number, matrix: Matrix): string {
  const lines = linesOf(list.strings[list.source[item]]);
  const size = list.size[item];
  const step = list.lineHeight[item] * size;
  const first = (0.5 - list.anchorY[item] * lines.length) * step + BASELINE * size;
  if (!(size > 0 && Number.isFinite(first + list.anchorX[item]))) return '';
  const attributes = [
    ` font-family="${escapeXml(fontFamilies(list.strings[list.source[item] + 1]))}" font-size="${number(size)}"`,
    list.flags[item] & DrawFlag.bold ? ' font-weight="bold"' : '',
    list.flags[item] & DrawFlag.italic ? ' font-style="italic"' : '',
    ` text-anchor="${list.anchorX[item] < 0.25 ? 'start' : list.anchorX[item] > 0.75 ? 'end' : 'middle'}"`,
    list.strokeWidth[item] > 0 ? ' paint-order="stroke" stroke-linejoin="round"' : '',
    paint(list, item),
    transform(matrix),
  ].join('');
  const elements = lines.map(
    (line, index) => line && `<text y="${number(first + index * step)}" xml:space="preserve">${escapeXml(line)}</text>`,
  );
  return `<g${attributes}>${elements.join('')}</g>`;
}
