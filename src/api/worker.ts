import { parentPort } from 'node:worker_threads';
import type { CrateJob } from '../workspace/crate-job.js';
import { runJob } from './run-job.js';

parentPort?.on('message', async (job: CrateJob) => parentPort?.postMessage(await runJob(job)));
