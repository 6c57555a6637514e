import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a command that serves the site, and returns `{ url, stop }` once it prints its URL. */
export async function startServeProcess(program, args, cwd) {
  // A process group of its own lets `stop` reach a server that npx started through a shell.
  const child = spawn(program, args, { cwd, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  const url = await new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
      const match = /(http:\S+)\s/.exec(output);
      if (match) resolve(match[1]);
    });
    child.on('error', reject);
    child.on('exit', (code) => reject(new Error(`${program} ended with code ${code} and no URL`)));
  });

  async function stop() {
    if (child.exitCode !== null || child.signalCode !== null) return;
    process.kill(process.platform === 'win32' ? child.pid : -child.pid);
    await once(child, 'exit');
  }
  return { url, stop };
}
