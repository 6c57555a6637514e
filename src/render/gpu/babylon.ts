// Every value that comes from Babylon, by deep import. The bare imports add features to classes.

import '@babylonjs/core/Engines/AbstractEngine/abstractEngine.renderPass.js';
import '@babylonjs/core/Meshes/thinInstanceMesh.js';

export { TargetCamera } from '@babylonjs/core/Cameras/targetCamera.js';
export { Constants } from '@babylonjs/core/Engines/constants.js';
export { Engine } from '@babylonjs/core/Engines/engine.js';
export { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial.js';
export { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture.js';
export { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
export { RawTexture3D } from '@babylonjs/core/Materials/Textures/rawTexture3D.js';
export { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture.js';
export { UniformBuffer } from '@babylonjs/core/Materials/uniformBuffer.js';
export { Color4 } from '@babylonjs/core/Maths/math.color.js';
export { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
export { Mesh } from '@babylonjs/core/Meshes/mesh.js';
export { Logger } from '@babylonjs/core/Misc/logger.js';
export { Scene } from '@babylonjs/core/scene.js';
