import { MessageChannel } from 'node:worker_threads';
import { describe, expect, it, vi } from 'vitest';
import { createNodeHost } from '../../src/cli/nodeHost';
import { FormatError } from '../../src/codec/errors';
import { writeDrawing } from '../../src/codec/write';
import { exportPicture } from '../../src/export/exportPicture';
import { lineTo } from '../../src/geometry/piece';
import { point } from '../../src/geometry/point';
import { createGroup, type DrawingObject } from '../../src/model/objects';
import { createPicture, type Picture } from '../../src/model/picture';
import { descendants } from '../../src/model/tree';
import { DEFAULT_FORMAT } from '../../src/model/version';
import { sceneContext } from '../../src/scene/context';
import { buildScene } from '../../src/storage/jobs/buildScene';
import type { Port } from '../../src/storage/jobs/channel';
import { watched, type Progress } from '../../src/storage/jobs/control';
import { exportPictureAsJob, FILE_JOBS, openFileAsJob } from '../../src/storage/jobs/fileJobs';
import { runJob, serveJob, type Job } from '../../src/storage/jobs/job';
import { Assembly, slicesOf } from '../../src/storage/jobs/pictureSlices';
import { label, square } from '../support/objects';

const squares = (count: number) => Array.from({ length: count }, (_, i) => square(i % 100, i / 100, 5));
const longPath = { ...square(0, 0, 1), segments: Array.from({ length: 9000 }, (_, i) => lineTo(point(i, i % 7))) };
const large = createPicture([...squares(300), createGroup([createGroup(squares(900)), longPath]), createGroup([])]);
const idsIn = ({ root }: Picture) => [...descendants(root)].map(({ id }) => id);

const echo: Job<{ picture: Picture }, { picture: Picture }> = {
  step: 'Echoing',
  isLarge: () => true,
  run: async (input) => input,
};

/** A host whose workers run on this thread, at the far end of a real message channel. */
function hostWithWorkers() {
  const terminate = vi.fn();
  const startWorker = vi.fn(() => {
    const { port1, port2 } = new MessageChannel();
    void serveJob(port2 as unknown as Port, [...FILE_JOBS, echo], createNodeHost());
    return Object.assign(port1, { terminate: terminate.mockImplementation(() => port1.close()) }) as unknown as Worker;
  });
  return { ...createNodeHost(), startWorker, terminate };
}

/** A control that keeps its reports, and cancels at the first for which `cancelsAt` holds. */
function following(cancelsAt: (progress: Progress) => boolean = () => false) {
  const [stopper, reports] = [new AbortController(), [] as Progress[]];
  const report = (progress: Progress) => {
    reports.push(progress);
    if (cancelsAt(progress)) stopper.abort();
  };
  return { signal: stopper.signal, report, reports };
}

describe('slices of a picture', () => {
  it('are small, however its weight is spread, and join up again', () => {
    const assembly = new Assembly((object: DrawingObject) => object);
    for (const slice of slicesOf([large.root])) {
      expect(JSON.stringify(slice).match(/"to"/g)?.length ?? 0).toBeLessThanOrEqual(2000);
      assembly.add(structuredClone(slice));
    }
    expect(assembly.objects).toEqual([large.root]);
  });
});

describe('a job', () => {
  it('starts no worker for small work', async () => {
    const host = hostWithWorkers();
    await exportPictureAsJob(createPicture(squares(5)), 'svg', {}, host, following());
    expect(host.startWorker).not.toHaveBeenCalled();
  });

  it('gives the same output from a worker, and ends that', async () => {
    const host = hostWithWorkers();
    const made = await exportPictureAsJob(large, 'svg', {}, host, following());
    const direct = await exportPicture(large, 'svg', {}, host);
    expect(Buffer.compare(made.bytes, direct.bytes)).toBe(0);
    expect(host.terminate).toHaveBeenCalledOnce();
  });

  it('gives fresh ids to the objects that come back, and reports how far they are', async () => {
    const control = following();
    const { picture } = await runJob(echo, { picture: large }, hostWithWorkers(), control);
    expect(Buffer.compare(writeDrawing(picture, DEFAULT_FORMAT), writeDrawing(large, DEFAULT_FORMAT))).toBe(0);
    expect(new Set([...idsIn(picture), ...idsIn(large)]).size).toBe(2 * idsIn(large).length);
    expect(control.reports.at(-1)).toEqual({ step: 'Taking in the objects', fraction: 1 });
  });

  it('fails as it would have without a worker', async () => {
    const [bytes, options, host] = [new Uint8Array(3e5).fill(65), { name: 'odd.ajr' }, hostWithWorkers()];
    const direct = await openFileAsJob(bytes, options, createNodeHost(), following()).catch((error) => error);
    const remote = await openFileAsJob(bytes, options, host, following()).catch((error) => error);
    expect(host.startWorker).toHaveBeenCalled();
    expect(remote).toBeInstanceOf(FormatError);
    expect(remote.message).toBe(direct.message);
  });

  it.each(['Gathering the objects', 'Taking in the objects'])('can be cancelled at “%s”', async (at) => {
    const [host, control] = [hostWithWorkers(), following(({ step }) => step === at)];
    await expect(runJob(echo, { picture: large }, host, control)).rejects.toMatchObject({ name: 'AbortError' });
    expect(host.terminate).toHaveBeenCalledOnce();
  });

  it('is done here if the worker cannot start', async () => {
    const broken = Object.assign(new EventTarget(), {
      postMessage: () => broken.dispatchEvent(new Event('error')),
      terminate: vi.fn(),
    });
    const host = { ...createNodeHost(), startWorker: () => broken as unknown as Worker };
    expect((await runJob(echo, { picture: large }, host, following())).picture).toBe(large);
  });
});

describe('building a large scene', () => {
  const picture = createPicture([createGroup([...squares(300), ...squares(300).map(() => label('$x^2$'))])]);

  it('leaves every node ready, labels too', async () => {
    const context = sceneContext(picture, createNodeHost());
    await buildScene(picture.root, context, following());
    expect(context.nodes.get(picture.root)).toMatchObject({ pending: false, leafCount: 600 });
  });

  it('stops when it is cancelled', async () => {
    const [context, control] = [sceneContext(picture, createNodeHost()), following(({ fraction }) => fraction! > 0.5)];
    await expect(buildScene(picture.root, context, control)).rejects.toMatchObject({ name: 'AbortError' });
    expect(context.nodes.has(picture.root)).toBe(false);
  });
});

describe('progress', () => {
  it.each([
    [499, []],
    [501, [{ step: 'Waiting', fraction: null }, null]],
  ])('of work that takes %i ms is shown as %j', async (duration, expected) => {
    vi.useFakeTimers();
    const shown: (Progress | null)[] = [];
    void watched(
      ({ report }) => {
        report({ step: 'Waiting', fraction: null });
        return new Promise((resolve) => setTimeout(resolve, duration));
      },
      new AbortController().signal,
      (progress) => shown.push(progress),
    );
    await vi.advanceTimersByTimeAsync(1000);
    vi.useRealTimers();
    expect(shown).toEqual(expected);
  });
});
