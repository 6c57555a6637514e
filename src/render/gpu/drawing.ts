import { Constants, Mesh, ShaderMaterial } from './babylon';
import type { GpuContext } from './context';
import { type Geometry, SQUARE, withLastCornersFirst } from './geometry';
import { locateShaderError } from './shader-error';
import { declarations, stageFiles, stageSource } from './shader-source';

/** The order of drawing. Near, cheap things go first, so that the floor and sky shade less. */
export const LAYERS = [
  'solid',
  'floor',
  'underside',
  'sky',
  'backdrop',
  'mark',
  // These two ignore depth, so they show through all of the above, and actors are drawn over them.
  'hazard',
  'silhouette',
  'actor',
  'glow',
  'label',
] as const;
export type Layer = (typeof LAYERS)[number];

/** The views besides the player's in which a drawing can appear. */
export type ExtraView = 'shadow' | 'mirror' | 'probe';

const BLEND_MODES = {
  replace: Constants.ALPHA_DISABLE,
  /** Colour is premultiplied, so an alpha of 0 adds light. */
  over: Constants.ALPHA_PREMULTIPLIED_PORTERDUFF,
  sum: Constants.ALPHA_ONEONE_ONEONE,
};

export interface DrawingOptions {
  /** The path in `shaders/` of a `.frag.glsl`, and of a `.vert.glsl` unless `vertex` names one. */
  shader: string;
  vertex?: string;
  defines?: string[];
  geometry: Geometry;
  /** With no layer, it is no part of the world, and its owner draws it. */
  layer?: Layer;
  alsoIn?: ExtraView[];
  blend?: keyof typeof BLEND_MODES;
  isTwoSided?: boolean;
}

type DrawingHost = GpuContext & { drawings: Drawing[] };

interface Program {
  material: ShaderMaterial;
  samplers: string[];
  paths: { vertex: string; fragment: string };
}

function createProgram(gpu: GpuContext, fragment: string, options: DrawingOptions): Program {
  const { shader, vertex = shader, defines = [], blend = 'replace', layer } = options;
  const paths = { vertex: `${vertex}.vert`, fragment: `${fragment}.frag` };
  const vertexSource = stageSource(paths.vertex);
  const fragmentSource = stageSource(paths.fragment);
  const uniforms = declarations(`${vertexSource}\n${fragmentSource}`, 'uniform');
  const namesOf = (areSamplers: boolean) => [
    ...new Set(
      uniforms.filter((u) => u.type.includes('sampler') === areSamplers).map((u) => u.name),
    ),
  ];
  const samplers = namesOf(true);

  const material = new ShaderMaterial(
    fragment,
    gpu.scene,
    { vertexSource, fragmentSource },
    {
      attributes: declarations(vertexSource, 'in').map(({ name }) => name),
      uniforms: namesOf(false),
      samplers: [...samplers],
      uniformBuffers: ['Frame', 'View'],
      defines,
    },
    false,
  );
  material.setUniformBuffer('Frame', gpu.frameBlock);
  material.setUniformBuffer('View', gpu.viewBlock);
  material.alphaMode = BLEND_MODES[blend];
  material.backFaceCulling = !options.isTwoSided;
  material.sideOrientation = Constants.MATERIAL_CounterClockWiseSideOrientation;
  material.forceDepthWrite = layer === 'backdrop';
  const ignoresDepth = layer === 'hazard' || layer === 'silhouette';
  material.disableDepthWrite = ignoresDepth;
  if (!layer || ignoresDepth) material.depthFunction = Constants.ALWAYS;
  // Skips Babylon's search for new defines on every draw; uniforms are still sent.
  material.freeze();
  return { material, samplers, paths };
}

function throwIfBroken({ material, paths }: Program): void {
  const effect = material.getEffect();
  const log = effect?.getCompilationError();
  if (!effect || !log) return;

  const [path, source] = log.includes('VERTEX SHADER')
    ? [paths.vertex, effect.vertexSourceCode]
    : [paths.fragment, effect.fragmentSourceCode];
  // Unless shaders compile in parallel, Babylon has lost the lines that it put first.
  const head = source.startsWith('#version') ? [] : ['#version', '#define WEBGL2', effect.defines];
  const code = [...head.filter(Boolean), source].join('\n');
  const error = locateShaderError(log, { code, files: stageFiles(path) });
  throw new Error(`The shader ${material.name} does not compile: ${error}`);
}

/** One mesh with its shaders: one draw call in each view that shows it. */
export class Drawing {
  readonly mesh: Mesh;
  readonly layer: Layer | undefined;
  readonly alsoIn: ExtraView[];
  isVisible = true;
  private readonly program: Program;
  private readonly caster: Program | undefined;

  constructor(
    protected readonly gpu: DrawingHost,
    options: DrawingOptions,
  ) {
    this.layer = options.layer;
    this.alsoIn = options.alsoIn ?? [];
    this.program = createProgram(gpu, options.shader, options);
    if (this.alsoIn.includes('shadow')) {
      const defines = [...(options.defines ?? []), 'CASTER'];
      this.caster = createProgram(gpu, 'shadow/caster', { ...options, defines });
    }

    this.mesh = new Mesh(options.shader, gpu.scene);
    // Vertex shaders place everything, so bounds would mean nothing to Babylon.
    this.mesh.doNotSyncBoundingInfo = true;
    this.setGeometry(options.geometry);
    this.mesh.material = this.program.material;
    if (this.caster) this.mesh.setMaterialForRenderPass(gpu.shadowPass, this.caster.material);
    gpu.drawings.push(this);
  }

  setGeometry({ attributes, indices }: Geometry): void {
    for (const [name, { size, values }] of Object.entries(attributes)) {
      this.mesh.setVerticesData(name, values, false, size);
    }
    this.mesh.setIndices(this.gpu.isFlatFromFirst ? withLastCornersFirst(indices) : indices);
  }

  private get programs(): Program[] {
    return this.caster ? [this.program, this.caster] : [this.program];
  }

  /** Starts compiling if need be, and throws the compiler's message if that fails. */
  isCompiled(): boolean {
    const results = this.programs.map((program) => {
      const isReady = program.material.isReady(this.mesh, this.mesh.hasThinInstances);
      throwIfBroken(program);
      return isReady;
    });
    return results.every(Boolean);
  }

  /** Sets a `vec4`, or an array of them. */
  setUniform(name: string, values: number[]): void {
    this.program.material.setArray4(name, values);
    this.caster?.material.setArray4(name, values);
  }

  /** Draws only the first `count` indices of the geometry. */
  setIndexCount(count: number): void {
    const [whole] = this.mesh.subMeshes;
    if (whole) whole.indexCount = count;
  }

  draw(view?: ExtraView): void {
    const [whole] = this.mesh.subMeshes;
    if (!whole || !this.isVisible || whole.indexCount === 0) return;

    const { material, samplers } = (view === 'shadow' && this.caster) || this.program;
    for (const name of samplers) {
      const texture = this.gpu.textures.get(name);
      if (texture) material.setTexture(name, texture);
    }
    const { engine, scene, shadowPass } = this.gpu;
    engine.currentRenderPassId = view === 'shadow' ? shadowPass : Constants.RENDERPASS_MAIN;
    scene.resetCachedMaterial();
    this.mesh.render(whole, true);
    this.gpu.drawCalls++;
  }
}

/** A shader that runs once for each pixel of the target. */
export function screenDrawing(
  gpu: DrawingHost,
  shader: string,
  blend?: DrawingOptions['blend'],
): Drawing {
  return new Drawing(gpu, { shader, vertex: 'post/screen', geometry: SQUARE, blend });
}
