// All that gambits show in the world, in four draws. Their solid things join the scenery's.

import type { Painter } from '../frame-context';
import { Batch } from '../gpu/batch';
import type { Gpu } from '../gpu/gpu';
import { GAMBIT_MODELS, iceCase } from '../models/gambit-pieces';
import { shapeGeometry } from '../models/model';
import type { PieceBatch } from '../models/piece-batch';
import { createEmblems } from './emblems';
import { paintMarks } from './marks';
import { paintMoments } from './moments';
import { paintStreaks } from './streaks';
import type { ZoneShapes } from './zone-shapes';
import { paintZones } from './zones';

export function createGambits(gpu: Gpu, shapes: ZoneShapes, pieces: PieceBatch): Painter {
  // Any of them may first show in the middle of a fight.
  for (const model of GAMBIT_MODELS) pieces.pieces.numberOf(model);
  const iceCases = new Batch(gpu, {
    shader: 'ice-case/case',
    geometry: shapeGeometry(iceCase()),
    fields: [],
    layer: 'glow',
    blend: 'over',
  });
  const batches = { shapes, pieces, iceCases, emblems: createEmblems(gpu) };

  return (context) => {
    shapes.clear();
    iceCases.clear();
    batches.emblems.clear();
    paintZones(context, batches);
    paintMarks(context, batches);
    paintMoments(context, batches);
    paintStreaks(context);
  };
}
