// Runs one contender in a process of its own, so that no other shapes its type feedback or heap.
import { pathToFileURL } from 'node:url';
import { GCProfiler, getHeapStatistics } from 'node:v8';

const { render, ...workloads } = await import(pathToFileURL(process.argv[2]).href);
const jobs = new Map();

/** The bytes of a promised string or a stream, in pieces. */
async function receive(output) {
  if (output instanceof Promise) return [Buffer.from(await output)];
  const chunks = [];
  const reader = output.getReader();
  for (let step; !(step = await reader.read()).done;) chunks.push(step.value);
  return chunks;
}

/** CPU milliseconds for one render, on all threads, so that garbage collection counts. */
async function time(job, count) {
  const before = process.cpuUsage();
  for (let i = 0; i < count; i++) {
    const output = render(job.build(job.data));
    job.chunks = typeof output === 'string' ? [Buffer.from(output)] : await receive(output);
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / count;
}

const commands = {
  /** Warms up, sets how many renders fill a batch, and answers with the output. */
  async prepare({ name, workload, json, batch }) {
    const job = { build: workloads[workload], data: JSON.parse(json), count: 1 };
    jobs.set(name, job);
    let each;
    for (let spent = 0; spent < 4 * batch; spent += each * job.count) {
      if (each * job.count < batch / 2) job.count *= 2;
      each = await time(job, job.count);
    }
    job.count = Math.max(4, Math.ceil(batch / each));
    return Buffer.concat(job.chunks).toString();
  },
  time: ({ name }) => time(jobs.get(name), jobs.get(name).count),
  /** Bytes of heap that one render allocates. */
  async allocated({ name }) {
    const job = jobs.get(name);
    const profiler = new GCProfiler();
    profiler.start();
    let total = -getHeapStatistics().used_heap_size;
    await time(job, job.count);
    total += getHeapStatistics().used_heap_size;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      total += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    }
    return total / job.count;
  },
};

process.on('message', async (message) => process.send(await commands[message.command](message)));
process.send('ready');
