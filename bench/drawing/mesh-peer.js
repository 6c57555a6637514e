/**
 * Runs in the page, and gives it `meshPeer`, which makes the renderer draw each object as a Babylon
 * mesh of its own, with the same vertices, materials and passes. Its `splits` is `nothing` or
 * `everything`. It is handed only what the game's own culling has left.
 *
 * Every doubt goes to the peer: instances in a row that share a pose are one object, a material is
 * bound once for all of its meshes, and an object that has not changed uploads nothing.
 */
export function installMeshPeer() {
  const peer = { splits: 'nothing' };

  function isSame(values, from, others, othersFrom, length) {
    for (let i = 0; i < length; i++) if (values[from + i] !== others[othersFrom + i]) return false;
    return true;
  }

  function createObject({ mesh: model }) {
    const mesh = new model.constructor(model.name, model.getScene());
    mesh.doNotSyncBoundingInfo = true;
    for (const kind of model.getVerticesDataKinds()) {
      const buffer = model.getVertexBuffer(kind);
      if (!buffer.getIsInstanced()) mesh.setVerticesBuffer(buffer);
    }
    mesh.setIndices(model.getIndices(), model.getTotalVertices());
    mesh.freezeWorldMatrix();
    return { mesh, first: 0, columns: [] };
  }

  /** Gives an object `count` instances of its batch, from `first` on. */
  function fill(object, batch, first, count) {
    const { mesh, columns } = object;
    object.first = first;
    (batch.shown ?? batch.columns).forEach(({ name, width, values }, index) => {
      const [from, length] = [first * width, count * width];
      const own = columns[index];
      if (!own || own.length < length) {
        columns[index] = values.slice(from, from + length);
        mesh.thinInstanceSetBuffer(name, columns[index], width, false);
      }
      mesh.thinInstanceCount = count;
      if (isSame(columns[index], 0, values, from, length)) return;
      for (let i = 0; i < length; i++) own[i] = values[from + i];
      mesh.thinInstanceBufferUpdated(name);
    });
  }

  /** Returns how many of the pool's objects are in use. */
  function split(batch, pool) {
    const poses = (batch.shown ?? batch.columns)[0].values;
    const count = batch.mesh.thinInstanceCount;
    let used = 0;
    for (let first = 0, end = 1; first < count; first = end++) {
      while (end < count && isSame(poses, first * 16, poses, end * 16, 16)) end++;
      fill((pool[used++] ??= createObject(batch)), batch, first, end - first);
    }
    return used;
  }

  function takeOver(batch) {
    const { mesh: model } = batch;
    const { render } = model;
    const { upload } = batch;
    const pool = [];
    let used = 0;
    let isSplitStale = true;
    const isSplit = () => peer.splits === 'everything';

    batch.upload = (count) => {
      isSplitStale = true;
      if (!isSplit()) upload.call(batch, count);
    };
    model.render = (whole, setsBlending) => {
      if (!isSplit()) return render.call(model, whole, setsBlending);
      if (isSplitStale) used = split(batch, pool);
      isSplitStale = false;
      const material = whole.getMaterial();
      const pass = model.getEngine().currentRenderPassId;
      for (let index = 0; index < used && pool[index].first < model.thinInstanceCount; index++) {
        const { mesh } = pool[index];
        const [own] = mesh.subMeshes;
        if (own.getMaterial(false) !== material) mesh.setMaterialForRenderPass(pass, material);
        own.indexCount = whole.indexCount;
        mesh.render(own, setsBlending);
      }
    };
  }

  const drawings = globalThis.gameInternals.renderer.drawings();
  drawings.filter(({ layer, columns }) => layer && columns).forEach(takeOver);
  globalThis.meshPeer = peer;
}
