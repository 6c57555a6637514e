import { loadPhysics } from '../src/physics/engine';

export default loadPhysics;
