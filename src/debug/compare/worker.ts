// The entry of a worker that plays runs, as `simulate` does.

import { runSimulation } from '../../balance/simulation';
import { messageOf } from '../../document/text';
import { loadPhysics } from '../../physics/engine';
import type { Answer, Job } from './messages';

const answer = (message: Answer) => postMessage(message);

async function play(job: Job): Promise<void> {
  try {
    await loadPhysics();
    const onProgress = (share: number) => answer({ type: 'progress', share });
    answer({ type: 'done', report: runSimulation({ ...job, onProgress }) });
  } catch (error) {
    answer({ type: 'failed', cause: messageOf(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<Job>) => void play(data));
