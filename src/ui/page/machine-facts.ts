// What a report of a fault or of a benchmark says about the machine. It is only ever shown.

export type Fact = readonly [name: string, value: string];

const LIMITS = {
  'texture size': 'MAX_TEXTURE_SIZE',
  samples: 'MAX_SAMPLES',
  samplers: 'MAX_TEXTURE_IMAGE_UNITS',
  'uniform blocks': 'MAX_FRAGMENT_UNIFORM_BLOCKS',
  'bytes a block': 'MAX_UNIFORM_BLOCK_SIZE',
  varyings: 'MAX_VARYING_VECTORS',
} as const;

/** Those whose lack changes the picture or its speed. */
const EXTENSIONS = [
  'EXT_color_buffer_float',
  'EXT_color_buffer_half_float',
  'KHR_parallel_shader_compile',
  'WEBGL_provoking_vertex',
];

function gpuFacts(gl: WebGL2RenderingContext | null): Fact[] {
  if (!gl) return [['GPU', 'no WebGL2']];
  if (gl.isContextLost()) return [['GPU', 'the WebGL context is lost']];

  const names = gl.getExtension('WEBGL_debug_renderer_info');
  const limits = Object.entries(LIMITS).map(
    ([name, key]) => `${name} ${String(gl.getParameter(gl[key]))}`,
  );
  const mediump = gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.MEDIUM_FLOAT);
  const lacking = EXTENSIONS.filter((name) => !gl.getSupportedExtensions()?.includes(name));
  return [
    ['GPU', String(gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER))],
    ['Limits', [...limits, `mediump precision ${mediump?.precision}`].join(', ')],
    ['Lacks', lacking.join(', ') || 'nothing'],
  ];
}

/** It asks the game's own canvas, since a machine with two GPUs may give another the other. */
export function machineFacts(canvas: HTMLCanvasElement): Fact[] {
  const entry = document.querySelector('script[src^="boot."]')?.getAttribute('src');
  return [
    ['Build', entry?.split('.')[1] ?? 'unknown'],
    ['Browser', navigator.userAgent],
    ['Window', `${innerWidth} x ${innerHeight} at ratio ${Number(devicePixelRatio.toFixed(2))}`],
    ['Cores', String(navigator.hardwareConcurrency)],
    ...gpuFacts(canvas.getContext('webgl2', { powerPreference: 'high-performance' })),
  ];
}

export function formatFacts(facts: readonly Fact[]): string {
  return facts.map(([name, value]) => `${name}: ${value}`).join('\n');
}
