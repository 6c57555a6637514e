import type { TiledNode } from './node';

/** In cells: x to the right of the map, and z down it. */
export interface MapPoint {
  x: number;
  z: number;
}

export interface Layer {
  node: TiledNode;
  /** Its own and that of its groups. */
  offset: MapPoint;
}

/** From the bottom up, with groups opened. `cellSize` is in pixels. */
export function visibleLayers(
  parent: TiledNode,
  cellSize: MapPoint,
  inherited: MapPoint = { x: 0, z: 0 },
): Layer[] {
  return parent.children('layers', 'Layer').flatMap((node) => {
    if (node.members.visible === false) return [];
    const offset = {
      x: inherited.x + node.number('offsetx') / cellSize.x,
      z: inherited.z + node.number('offsety') / cellSize.z,
    };
    return node.text('type') === 'group' ? visibleLayers(node, cellSize, offset) : { node, offset };
  });
}
