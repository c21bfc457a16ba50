import { FormatError } from '../../codec/errors';
import { ExportError, type ExportHost } from '../../export/types';
import { newId, skipIdsTo, type DrawingObject, type ObjectId } from '../../model/objects';
import { mapDeep } from '../../model/tree';
import { chunksOf } from '../slices';
import { Channel, type Port } from './channel';
import { unlessAborted, type Control } from './control';

/** Work that may take long. What goes in and comes out is plain data, with its bulk under `picture` or `bytes`. */
export interface Job<Input extends object, Output extends object> {
  /** What its progress says. The worker finds the job by it too, so no two jobs share one. */
  readonly step: string;
  isLarge(input: Input, host: ExportHost): boolean | Promise<boolean>;
  run(input: Input, host: ExportHost): Promise<Output>;
}

interface Order {
  readonly step: string;
  /** Above every id in the input. */
  readonly freeId: ObjectId;
}

/** An error loses its class on the way between threads. */
interface Failure {
  readonly failure: { readonly name: string; readonly message: string };
}

const ERRORS: Readonly<Record<string, new (message: string) => Error>> = { FormatError, ExportError };

/** The worker counted its ids by itself, so they may be in use here. */
const withFreshIds = (object: DrawingObject): DrawingObject => mapDeep(object, (part) => ({ ...part, id: newId() }));

const buffersIn = (record: object): ArrayBuffer[] => [
  ...new Set(
    Object.values(record).flatMap((value) => (value instanceof Uint8Array ? [value.buffer as ArrayBuffer] : [])),
  ),
];

/** The input with a copy of its `bytes`, if it has any, which can be handed over while the caller keeps its own. */
async function withOwnBytes(input: { bytes?: Uint8Array }): Promise<object> {
  if (!input.bytes) return input;
  const bytes = new Uint8Array(input.bytes.length);
  for await (const chunk of chunksOf(input.bytes)) bytes.set(chunk, chunk.byteOffset - input.bytes.byteOffset);
  return { ...input, bytes };
}

async function converse<Output extends object>(
  port: Port,
  step: string,
  input: object,
  { signal, report }: Control,
): Promise<Output> {
  const channel = new Channel(port);
  const reporting = (crossing: string) => (fraction: number) => {
    signal.throwIfAborted();
    report({ step: crossing, fraction });
  };
  await channel.send({ step, freeId: newId() } satisfies Order, []);
  const sent = await withOwnBytes(input);
  await channel.send(sent, buffersIn(sent), reporting('Gathering the objects'));
  report({ step, fraction: null });
  const reply = await channel.receive<Output | Failure>(withFreshIds, reporting('Taking in the objects'));
  if ('failure' in reply) throw new (ERRORS[reply.failure.name] ?? Error)(reply.failure.message);
  return reply;
}

/** Null if the worker could not start. */
async function runInWorker<Output extends object>(
  worker: Worker,
  step: string,
  input: object,
  control: Control,
): Promise<Output | null> {
  const broken = new Promise<null>((resolve) => worker.addEventListener('error', () => resolve(null)));
  try {
    return await unlessAborted(Promise.race([converse<Output>(worker, step, input, control), broken]), control.signal);
  } finally {
    worker.terminate();
  }
}

/** Does small work here and now. Large work gets a worker of its own, so that cancelling can simply end that. */
export async function runJob<Input extends object, Output extends object>(
  job: Job<Input, Output>,
  input: Input,
  host: ExportHost,
  control: Control,
): Promise<Output> {
  const isLarge = host.startWorker && (await job.isLarge(input, host));
  control.signal.throwIfAborted();
  control.report({ step: job.step, fraction: null });
  const output = isLarge ? await runInWorker<Output>(host.startWorker!(), job.step, input, control) : null;
  // If the worker's code cannot be fetched, a window that stalls is better than a drawing that cannot be saved.
  return output ?? unlessAborted(job.run(input, host), control.signal);
}

/** The worker's side of `runJob`. */
export async function serveJob(port: Port, jobs: readonly Job<never, object>[], host: ExportHost): Promise<void> {
  const channel = new Channel(port);
  try {
    const { step, freeId } = await channel.receive<Order>();
    skipIdsTo(freeId);
    const job = jobs.find((known) => known.step === step);
    if (!job) throw new Error(`The worker has no job for “${step}”.`);
    const output = await job.run(await channel.receive<never>(), host);
    await channel.send(output, buffersIn(output));
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    await channel.send({ failure: { name, message } } satisfies Failure, []);
  }
}
