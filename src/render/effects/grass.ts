import type { Arena } from '../../arena/arena';
import { CHUNK_SIDE, changedChunks, chunksOf } from '../../arena/chunks';
import { cellCenter, tileAt } from '../../arena/grid';
import { type Vec3, flatDistance } from '../../math/vec3';
import { type Painter, perArena } from '../frame-context';
import { CulledBatch } from '../gpu/culled-batch';
import type { Geometry } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { ChunkPacks } from '../scenery/chunk-packs';
import type { Level } from '../settings';
import { GroundTrails } from './ground-trails';

const BLADES_PER_CELL: Record<Level, number> = { off: 0, low: 36, medium: 108, high: 240 };
/** An instance is this many blades of a cell. */
const BLADES_PER_RUN = 36;
/** Past this many metres a cell has ever fewer blades, down to one run. */
const THINNING_RANGE = 24;
/** With more cells of grass than this, blades grow only within a radius of the camera's focus. */
const MEADOW = { cells: 2000, radius: 30 };
const TUFT_RADIUS = 1.5;
const EVERYWHERE = 1000;

/** Across and up. */
const BLADE_CORNERS = [
  [-1, 0],
  [1, 0],
  [-0.75, 0.55],
  [0.75, 0.55],
  [0, 1],
];
const BLADE_INDICES = [0, 1, 2, 1, 3, 2, 2, 3, 4];

function tuftGeometry(): Geometry {
  const blades = Array.from({ length: BLADES_PER_RUN }, (_, blade) => blade);
  const values = blades.flatMap((blade) => BLADE_CORNERS.flatMap((corner) => [...corner, blade]));
  const indices = blades.flatMap((blade) =>
    BLADE_INDICES.map((index) => blade * BLADE_CORNERS.length + index),
  );
  return { attributes: { position: { size: 3, values } }, indices };
}

class Tufts extends CulledBatch<'tuft'> {
  blades = 0;

  protected override show(index: number): void {
    const { eye } = this.gpu.sight;
    const poses = this.poses.values;
    const x = (poses[index * 16 + 12] ?? 0) - eye.x;
    const z = (poses[index * 16 + 14] ?? 0) - eye.z;
    const share = Math.min(THINNING_RANGE ** 2 / (x * x + eye.y * eye.y + z * z), 1);
    const blades = Math.max(this.blades * share, BLADES_PER_RUN);
    for (let first = 0; first < blades; first += BLADES_PER_RUN) {
      this.showPart(index, first, blades);
    }
  }
}

export function createGrass(gpu: Gpu): Painter {
  const tufts = new Tufts(gpu, {
    radius: TUFT_RADIUS,
    shader: 'grass/blade',
    geometry: tuftGeometry(),
    fields: ['tuft'],
    layer: 'solid',
    isTwoSided: true,
  });
  const chunks = new ChunkPacks(tufts, (arena, { column, row }) => {
    if (tileAt(arena, column, row) !== 'grass') return;
    tufts.add(cellCenter(arena, column, row)).set('tuft', 0, 0, row * arena.columns + column);
  });
  const trails = new GroundTrails(gpu, 'grass', tufts, {
    name: 'grassTrails',
    mixShader: 'grass/recover',
  });

  let sown: Arena | undefined;
  let areShown: boolean[] = [];
  const sow = perArena((arena) => {
    chunks.rebuild(arena, changedChunks(sown, arena, 0));
    sown = arena;
    areShown = [];
    const cells = arena.tiles.filter((tile) => tile === 'grass').length;
    const middle = (CHUNK_SIDE - 1) / 2;
    return {
      radius: cells > MEADOW.cells ? MEADOW.radius : EVERYWHERE,
      centers: chunksOf(arena).map(({ column, row }) =>
        cellCenter(arena, column + middle, row + middle),
      ),
    };
  });

  return (context) => {
    const { center } = context.focus;
    const blades = BLADES_PER_CELL[context.settings.grass];
    tufts.blades = blades;
    tufts.isVisible = blades > 0;
    if (blades === 0) return;

    const { radius, centers } = sow(context.arena);
    const isNear = (chunk: Vec3) => flatDistance(chunk, center) < radius + CHUNK_SIDE / Math.SQRT2;
    if (centers.some((chunk, index) => isNear(chunk) !== areShown[index])) {
      areShown = centers.map(isNear);
      tufts.clear();
      tufts.addPacks(chunks.packs.filter((_, index) => areShown[index]));
    }
    tufts.setUniform('sown', [center.x, center.z, radius, 0]);
    trails.catchUp(context);
  };
}
