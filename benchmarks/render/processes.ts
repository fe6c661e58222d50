import { fork } from 'node:child_process';
import { join } from 'node:path';

/** Runs `script` on a contender's file, in production mode. */
export async function startWorker(script: string, name: string, file: string) {
  const child = fork(join(import.meta.dirname, script), [file], {
    execArgv: [],
    env: { NODE_ENV: 'production' },
  });
  const answer = <Result>() =>
    new Promise<Result>((resolve, reject) => {
      child.removeAllListeners('exit').once('exit', () => reject(new Error(`${name} ended`)));
      child.once('message', (result) => resolve(result as Result));
    });
  await answer();
  return {
    name,
    ask: <Result>(message: object) => (child.send(message), answer<Result>()),
    stop: () => child.connected && child.disconnect(),
  };
}
